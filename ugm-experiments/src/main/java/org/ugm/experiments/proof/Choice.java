package org.ugm.experiments.proof;

import org.ugm.core.io.Text;

/**
 * What a schedule chooses in one iteration, on a function with μ = 1 and L = κ.
 *
 * @param step y is x − step·g
 * @param boldMu the μ of the bold step
 * @param theta infinite if x is to be y
 * @param restarts whether z is first moved to x
 */
public record Choice(double step, double boldMu, double q, double theta, boolean restarts) {
  // What a few operations in another order can change.
  private static final double ROUNDING = 1e-13;

  /** Minus zero is taken as zero, so that equal choices are equal records. */
  public Choice {
    step += 0.0;
    q += 0.0;
    theta += 0.0;
  }

  /** With the usual two steps. */
  public static Choice of(double kappa, double q, double theta) {
    return new Choice(1 / kappa, 1, q, theta, false);
  }

  /** Whether they differ by no more than rounding. */
  boolean resembles(Choice other) {
    return restarts == other.restarts
        && isNear(step, other.step)
        && isNear(boldMu, other.boldMu)
        && isNear(q, other.q)
        && isNear(theta, other.theta);
  }

  private static boolean isNear(double a, double b) {
    return a == b || (Double.isFinite(a) && Math.abs(a - b) <= ROUNDING * Math.abs(a));
  }

  /** Its q and θ, and whatever else is not as usual for this κ. */
  public String describe(double kappa) {
    return "q = "
        + Text.number(q, 9)
        + ", theta = "
        + Text.number(theta, 9)
        + (isNear(step, 1 / kappa)
            ? ""
            : ", a cautious step of " + Text.number(step * kappa, 9) + "/L")
        + (boldMu == 1 ? "" : ", a bold step for " + Text.number(boldMu, 9) + " times mu")
        + (restarts ? ", a restart at every step" : "");
  }

  /** Whether the engine could follow it. */
  boolean isSound() {
    return Double.isFinite(step + q + boldMu)
        && boldMu != 0
        && theta > Double.NEGATIVE_INFINITY
        && theta != -1;
  }

  /** The next x and z, which may be vectors or coefficients. */
  double[][] next(double[] x, double[] z, double[] gradient) {
    double[][] next = new double[2][x.length];
    for (int i = 0; i < x.length; i++) {
      double y = x[i] - step * gradient[i];
      next[1][i] = q * (restarts ? x[i] : z[i]) + (1 - q) * (x[i] - gradient[i] / boldMu);
      next[0][i] = theta == Double.POSITIVE_INFINITY ? y : (theta * y + next[1][i]) / (1 + theta);
    }
    return next;
  }

  /**
   * The rate of ‖x − x*‖² on the worst quadratic, which no proof can beat. The characteristic
   * polynomial is affine in the curvature, so that is at μ or at L.
   */
  public double quadraticRate(double kappa) {
    double rate = Math.pow(Math.max(spectralRadius(1), spectralRadius(kappa)), 2);
    return Double.isNaN(rate) ? Double.POSITIVE_INFINITY : rate;
  }

  private double spectralRadius(double curvature) {
    double[][] matrix = next(new double[] {1, 0}, new double[] {0, 1}, new double[] {curvature, 0});
    if (theta == Double.POSITIVE_INFINITY) {
      return Math.abs(matrix[0][0]);
    }
    double half = (matrix[0][0] + matrix[1][1]) / 2;
    double determinant = matrix[0][0] * matrix[1][1] - matrix[0][1] * matrix[1][0];
    double discriminant = half * half - determinant;
    return discriminant < 0 ? Math.sqrt(determinant) : Math.abs(half) + Math.sqrt(discriminant);
  }
}
