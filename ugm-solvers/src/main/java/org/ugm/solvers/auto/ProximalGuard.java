package org.ugm.solvers.auto;

import org.ugm.api.Line;
import org.ugm.api.PenaltyFunction;
import org.ugm.api.SeparablePenalty;
import org.ugm.api.Step;
import org.ugm.api.Trial;
import org.ugm.core.linalg.Vectors;

/**
 * The proximal gradient step, with its length found by backtracking. Every curvature that it
 * measures is at most L, so it gains at least what the step 1/(2L) is sure to.
 */
final class ProximalGuard {
  /** Where y came to rest: f and its gradient there, as a live view, and how far F has fallen. */
  record Landing(double value, double[] gradient, double fall) {}

  private static final int MOST_TRIALS = 60;
  // A difference of values must be this many times their noise to say anything of curvature.
  private static final double SIGNAL = 10;
  // The factor by which one trial's curvature may change the step. It is squared while it binds.
  private static final double TRUSTED_CHANGE = 10;
  private static final double GREATEST_LEAP = 1e16;
  // A function that falls this far is not followed until it overflows.
  private static final double BOTTOMLESS = -1e200;

  private final PenaltyFunction penalty;
  private double curvatureSeen;
  private double lastCurvature;
  private double length;

  ProximalGuard(PenaltyFunction penalty) {
    this.penalty = penalty;
  }

  /** Notes the curvature between x and y, given the gradient at y. Returns ⟨Δg, y − x⟩. */
  double measure(Step step, double[] gradient) {
    double[] x = step.x();
    double[] y = step.y();
    double[] before = step.gradient();
    double slopeChange = 0;
    double squares = 0;
    for (int i = 0; i < x.length; i++) {
      double change = gradient[i] - before[i];
      slopeChange += change * (y[i] - x[i]);
      squares += change * change;
    }
    // Co-coercivity: ‖Δg‖² ≤ L·⟨Δg, Δx⟩.
    double norm = Vectors.isInRange(squares) ? Math.sqrt(squares) : distance(gradient, before);
    double curvature = norm / slopeChange * norm;
    lastCurvature = curvature > 0 && Double.isFinite(curvature) ? curvature : 0;
    if (slopeChange > step.valueNoise()) {
      curvatureSeen = Math.max(curvatureSeen, lastCurvature);
    }
    return slopeChange;
  }

  /**
   * Whether F has fallen by as much as half the step for the greatest curvature seen would promise.
   */
  boolean allows(Step step, double fall) {
    double curvature = 2 * Math.max(curvatureSeen, lastCurvature);
    if (curvature == 0) {
      return true;
    }
    double enough = Math.max(fall, 0) + step.valueNoise();
    // The least subgradient bounds the promise, and is at hand.
    if (penalty instanceof SeparablePenalty
        && step.gradientNorm() / curvature * step.gradientNorm() / 2 <= enough) {
      return true;
    }
    double[] aim = new double[step.x().length];
    double[] point = new double[aim.length];
    Vectors.combine(1, step.x(), -1 / curvature, step.gradient(), aim);
    penalty.prox(aim, 1 / curvature, point);
    Proposal safe = Proposal.of(step, point, false);
    double distance = distance(point, step.x());
    return -safe.smoothSlope() - safe.rise(1) - curvature * distance * distance / 2 <= enough;
  }

  /** Places y. */
  Landing place(Step step) {
    Line arc = step.descent();
    double t =
        lastCurvature > 0 ? 1 / lastCurvature : length > 0 ? length : 1 / step.gradientNorm();
    t = Math.min(t, Double.MAX_VALUE);
    double change = TRUSTED_CHANGE;
    double safe = 0;
    double safeDistance = 0;
    boolean shortened = false;
    for (int trials = 0; trials < MOST_TRIALS; trials++) {
      Trial trial = arc.evaluate(t);
      double distance = distance(step.y(), step.x());
      double curvature = distance == 0 ? 0 : curvature(step, trial, t, distance);
      double next;
      if (curvature * t <= 1) {
        boolean stuck = distance > 0 && distance == safeDistance;
        safe = t;
        safeDistance = distance;
        if (shortened || stuck || 2 * curvature * t >= 1 || trial.value() < BOTTOMLESS) {
          break;
        }
        next = Math.min(change * t, curvature > 0 ? 1 / curvature : Double.MAX_VALUE);
      } else {
        next = Math.min(t / 2, Math.max(t / change, Double.isNaN(curvature) ? 0 : 1 / curvature));
        shortened = true;
        if (next <= safe) {
          break;
        }
      }
      if (next == change * t || next == t / change) {
        change = Math.min(change * change, GREATEST_LEAP);
      }
      if (next == t) {
        break;
      }
      t = next;
    }
    length = safe;
    double value = arc.evaluate(safe).value();
    double[] gradient = arc.gradient(safe);
    measure(step, gradient);
    return new Landing(
        value, gradient, step.value() - value - Proposal.of(step, step.y(), false).rise(1));
  }

  /** The curvature of f from x to y: by the values, or by the slopes where those drown in noise. */
  private static double curvature(Step step, Trial trial, double t, double distance) {
    if (!Double.isFinite(trial.value()) || !Double.isFinite(trial.slope())) {
      return Double.NaN;
    }
    double slope = Proposal.of(step, step.y(), false).smoothSlope();
    double bulge = trial.value() - step.value() - slope;
    // A value that repeats exactly has been rounded more coarsely than its size shows.
    boolean visible =
        trial.value() != step.value()
            && Math.max(distance / t * distance / 2, bulge) > SIGNAL * step.valueNoise();
    return (visible ? 2 * bulge : t * trial.slope() - slope) / distance / distance;
  }

  private static double distance(double[] a, double[] b) {
    double[] difference = new double[a.length];
    Vectors.subtract(a, b, difference);
    return Vectors.norm(difference);
  }
}
