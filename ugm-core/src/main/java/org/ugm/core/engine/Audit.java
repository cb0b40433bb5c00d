package org.ugm.core.engine;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Point;
import org.ugm.api.Status;
import org.ugm.core.io.Text;

/** Holds each step against what the objective claims: its gradient, its L and its μ. */
final class Audit {
  // Far above rounding error: a false alarm would end a sound run.
  private static final double NOISE = 1e-10;
  private static final double MARGIN = 1e-3;
  private static final double CLOSE_LOOK = 1e-3;

  private final Iteration step;
  private final Constants constants;
  private double firstValue;
  private double firstGradientNorm;
  private double steepness;
  private double pointNorm;
  private double highestLowerBound = Double.NEGATIVE_INFINITY;
  private boolean moved = true;

  Audit(Iteration step, Constants constants) {
    this.step = step;
    this.constants = constants;
  }

  /** Looks at the step just taken, given a bound on f* that rests on μ. */
  @Nullable Fault inspect(double lowerBound) {
    Sample now = step.current();
    if (step.index() == 0) {
      firstValue = now.value;
      firstGradientNorm = now.gradientNorm();
    }
    if (!now.isFinite()) {
      return new Fault(
          Status.NOT_FINITE,
          "the "
              + (Double.isFinite(now.value) ? "gradient" : "value")
              + " is not a finite number at iteration "
              + step.index());
    }
    if (step.index() == 0) {
      return null;
    }
    Secant secant = Secant.between(step.previous(), now);
    pointNorm = secant.pointNorm();
    moved = secant.length() > 0;
    if (now.gradientNorm() > 1e12 * firstGradientNorm || pointNorm > 1e100) {
      return new Fault(Status.DIVERGED, "the iterates grow without bound");
    }
    if (secant.isTelling()) {
      steepness = Math.max(0.9 * steepness, secant.steepness());
      Fault fault = checkGradient(step.previous(), now, secant);
      if (fault == null) {
        fault = checkConstants(secant);
      }
      if (fault != null) {
        return fault;
      }
    }
    highestLowerBound = Math.max(highestLowerBound, lowerBound);
    if (now.value < highestLowerBound - valueNoise()) {
      return muDisproved("the value fell below the lower bound that it implies");
    }
    return null;
  }

  /** Tries steps of several lengths down the gradient, to tell a wrong one from rounding error. */
  @Nullable Fault explainStall() {
    Sample now = step.current();
    Sample trial = new Sample(step.oracle(), step.x().length);
    for (double length = 0.1; length > 1e-7 && now.gradientNorm() > 0; length /= 30) {
      trial.moveTo(1, now.point, -length * (1 + pointNorm) / now.gradientNorm(), now.gradient);
      trial.evaluate();
      Fault fault = trial.isFinite() ? checkGradient(now, trial, Secant.between(now, trial)) : null;
      if (fault != null) {
        return fault;
      }
    }
    return null;
  }

  /**
   * Takes one short step in a random direction. A gradient with a forgotten term can be right along
   * every step of a run, since those all follow it, and would then certify a wrong answer.
   */
  @Nullable Fault doubleCheck() {
    Sample now = step.current();
    Point offset = step.oracle().newPoint(step.x().length);
    SplittableRandom random = new SplittableRandom(1);
    Arrays.setAll(
        offset.overwrite(),
        i ->
            1e-6
                * (1 + Math.abs(step.x()[i]))
                * (random.nextBoolean() ? 1 : -1)
                * random.nextDouble(0.5, 1));
    Secant far = stepAside(now, 1, offset);
    if (!(far.excess() > valueNoise())) {
      return null;
    }
    // A wrong gradient's mismatch is in proportion to the step, and noise is not.
    Secant near = stepAside(now, 0.1, offset);
    return Math.abs(near.mismatch() / far.mismatch() - 0.1) < 0.01 ? wrongGradient(near) : null;
  }

  private Secant stepAside(Sample from, double length, Point offset) {
    step.spare().moveTo(1, from.point, length, offset);
    step.spare().evaluate();
    return Secant.between(from, step.spare());
  }

  /** The change in the gradient that rounding x alone would cause. */
  double gradientRounding() {
    return Math.ulp(1.0) * steepness * pointNorm;
  }

  /** A change in value that may be no more than noise. */
  double valueNoise() {
    return NOISE * (Math.abs(firstValue) + Math.abs(step.value()))
        + 64 * gradientRounding() * pointNorm;
  }

  boolean moved() {
    return moved;
  }

  private @Nullable Fault checkGradient(Sample from, Sample to, Secant secant) {
    double noise = valueNoise() + NOISE * Math.abs(to.value);
    if (secant.excess() <= noise) {
      return null;
    }
    // Over a short step the mismatch of a non-convex function vanishes; a wrong gradient's does
    // not.
    double fraction = Math.min(0.1, Math.max(CLOSE_LOOK, 1e-2 * noise / secant.excess()));
    Sample near = step.spare();
    near.moveTo(1 - fraction, from.point, fraction, to.point);
    near.evaluate();
    Secant close = Secant.between(from, near);
    return close.excess() > 1e-3 * noise && close.excess() > 0.02 * fraction * secant.excess()
        ? wrongGradient(close)
        : null;
  }

  private static Fault wrongGradient(Secant evidence) {
    return new Fault(
        Status.WRONG_GRADIENT,
        "the gradient is wrong, or the values are noisy: over a short step it predicts a change of "
            + Text.number(evidence.rise() - evidence.mismatch(), 3)
            + ", but the value changes by "
            + Text.number(evidence.rise(), 3));
  }

  private @Nullable Fault checkConstants(Secant secant) {
    double noise = (NOISE * firstGradientNorm + 1e4 * gradientRounding()) / secant.length();
    double smoothness = constants.smoothnessInUse();
    double met =
        Math.max(
            secant.steepness() - noise,
            constants.knownMu().isPresent() && secant.curvature() > 0
                ? secant.coCoercivity(noise)
                : 0);
    if (met > (1 + MARGIN) * smoothness) {
      return new Fault(
          Status.L_TOO_SMALL,
          "L = "
              + Text.number(smoothness, 6)
              + " is too small: the run met a curvature of "
              + Text.number(met, 6));
    }
    if (constants.knownMu().isPresent()
        && secant.curvature() < (1 - MARGIN) * constants.mu() - noise) {
      return muDisproved("the run met a curvature of " + Text.number(secant.curvature(), 6));
    }
    return null;
  }

  private Fault muDisproved(String evidence) {
    return new Fault(
        Status.MU_TOO_LARGE,
        "mu = " + Text.number(constants.mu(), 6) + " is too large: " + evidence);
  }
}
