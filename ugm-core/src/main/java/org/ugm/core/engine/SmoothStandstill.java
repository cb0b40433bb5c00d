package org.ugm.core.engine;

import org.jspecify.annotations.Nullable;
import org.ugm.api.Status;
import org.ugm.core.linalg.Vectors;

/** Examines a point of a function that is smooth on every side of it. */
final class SmoothStandstill implements Standstill {
  // Noise above this share of the gradient's change over a long step is a kink, and not rounding.
  static final double ROUGH = 1e-4;
  static final double LONG_STEP = 1.0 / 16;
  // A few hundred ulps, which is closer to a wall than a line search can be asked to get.
  private static final double WALL_DISTANCE = 0x1p-44;

  private final Iteration step;
  private final GradientCheck gradientCheck;

  SmoothStandstill(Iteration step, GradientCheck gradientCheck) {
    this.step = step;
    this.gradientCheck = gradientCheck;
  }

  @Override
  public @Nullable Fault explainStruggle() {
    Reading here = step.current().isCached() ? step.read(step.x()) : step.current().reading();
    Jitter jitter = Jitter.around(step, here);
    if (jitter == null) {
      return wall(step, here);
    }
    step.noise().observe(jitter);
    return gradientCheck.downhill(here);
  }

  @Override
  public DescentSearch.Finding examine(boolean exactGradient) {
    Reading here = step.current().reading();
    Jitter jitter = Jitter.around(step, here);
    if (jitter == null) {
      return impasse(step, here);
    }
    step.noise().observe(jitter);
    DescentSearch.Finding finding = new DescentSearch(step, jitter).run(exactGradient);
    if (finding instanceof DescentSearch.Lower) {
      return finding;
    }
    Fault fault = gradientCheck.anywhere(here);
    if (fault == null && finding instanceof DescentSearch.Bottom && isRough(jitter)) {
      fault = Fault.KINK;
    }
    return fault == null ? finding : new DescentSearch.Impasse(fault);
  }

  private boolean isRough(Jitter jitter) {
    Reading here = jitter.centre();
    double noise = Vectors.norm(jitter.gradientNoise());
    // Noise that is small beside the smooth change over the jitter needs no further evaluation.
    double change = 0;
    for (int i = 0; i < here.point().length; i++) {
      change = Math.max(change, jitter.stiffness()[i] * jitter.scales()[i] * jitter.offset());
    }
    if (here.gradientNorm() == 0 || noise <= change) {
      return false;
    }
    double distance = Math.max(1, LONG_STEP * Vectors.norm(here.point()));
    Reading there = Stationarity.downhillOf(step, here, distance);
    return noise > ROUGH * Secant.between(here, there).gradientChange();
  }

  /** What stops a run at a point around which the function is not finite. */
  static DescentSearch.Impasse impasse(Iteration step, Reading here) {
    Fault wall = wall(step, here);
    return new DescentSearch.Impasse(
        wall != null
            ? wall
            : new Fault(Status.NOT_FINITE, "the function is not finite right beside this point"));
  }

  /** The fault, if the function is not finite just downhill. */
  static @Nullable Fault wall(Iteration step, Reading here) {
    if (here.gradientNorm() == 0) {
      return null;
    }
    double length = WALL_DISTANCE * Math.max(Vectors.norm(here.point()), Double.MIN_NORMAL);
    Reading beyond = step.readNearest(here.point(), length, Directions.downhill(here));
    return beyond.isFinite() ? null : DescentSearch.wall(beyond);
  }
}
