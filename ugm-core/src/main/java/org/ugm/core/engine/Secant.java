package org.ugm.core.engine;

/**
 * What two evaluated points say about the function between them, with s the step from the first to
 * the second and Δg the change in gradient.
 *
 * @param rise the change in value
 * @param slopeBefore the first gradient times s
 * @param slopeAfter the second gradient times s
 * @param length ‖s‖
 * @param gradientChange ‖Δg‖
 * @param pointNorm the norm of the second point
 */
record Secant(
    double rise,
    double slopeBefore,
    double slopeAfter,
    double length,
    double gradientChange,
    double pointNorm) {
  static Secant between(Sample from, Sample to) {
    double[] x0 = from.point.coordinates();
    double[] x1 = to.point.coordinates();
    double[] g0 = from.gradient.coordinates();
    double[] g1 = to.gradient.coordinates();
    double before = 0;
    double after = 0;
    double steps = 0;
    double changes = 0;
    double points = 0;
    for (int i = 0; i < x0.length; i++) {
      double s = x1[i] - x0[i];
      double change = g1[i] - g0[i];
      before += g0[i] * s;
      after += g1[i] * s;
      steps += s * s;
      changes += change * change;
      points += x1[i] * x1[i];
    }
    return new Secant(
        to.value - from.value,
        before,
        after,
        Math.sqrt(steps),
        Math.sqrt(changes),
        Math.sqrt(points));
  }

  /** How far the rise lies outside the two slopes. A convex function keeps it between them. */
  double excess() {
    return Math.max(
        Math.min(slopeBefore, slopeAfter) - rise, rise - Math.max(slopeBefore, slopeAfter));
  }

  /** The rise, less what the mean of the two slopes predicts. */
  double mismatch() {
    return rise - (slopeBefore + slopeAfter) / 2;
  }

  /** Whether the step is long enough for its differences to be more than rounding error. */
  boolean isTelling() {
    return length > 1e-8 * pointNorm;
  }

  /** The mean curvature along s, which is at least μ. */
  double curvature() {
    return (slopeAfter - slopeBefore) / length / length;
  }

  /**
   * The ratio ‖Δg‖²/⟨Δg, s⟩, which for a convex function is at most L, lowered to allow for noise.
   */
  double coCoercivity(double noise) {
    return Math.pow(Math.max(0, steepness() - noise), 2) / (curvature() + noise);
  }

  /** The ratio ‖Δg‖/‖s‖, which is at most L. */
  double steepness() {
    return gradientChange / length;
  }
}
