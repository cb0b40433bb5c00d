package org.ugm.solvers.auto;

import org.ugm.core.linalg.Vectors;

/**
 * The running bound f ≥ v + (μ/2)‖· − z‖², an average of the bounds that strong convexity gives at
 * the iterates. Its least value v is at most f*.
 */
final class LowerModel {
  /**
   * The result of averaging in the bound at one more point.
   *
   * @param q the weight that makes the new v highest
   * @param level the new v
   * @param rounding a bound on the rounding error in it
   * @param slope ⟨g, z − x⟩
   * @param distanceSquared ‖z − x‖²
   */
  record Update(double q, double level, double rounding, double slope, double distanceSquared) {}

  // The relative error of the handful of operations in an update.
  private static final double ROUNDING = 8 * Math.ulp(1.0);
  // A bound that lies deeper than this below its point is left out: its terms would overflow.
  private static final double GREATEST_DROP = 1e150;

  private final double mu;
  private final double[] offset;
  private double level = Double.NEGATIVE_INFINITY;
  private double rounding;

  LowerModel(double mu, int dimension) {
    this.mu = mu;
    offset = new double[dimension];
  }

  /** What averaging in the bound at x would give. Changes nothing. */
  Update consider(double[] x, double value, double[] gradient, double[] z) {
    double drop = Vectors.dot(gradient, gradient) / (2 * mu);
    if (!(drop < GREATEST_DROP)) {
      return new Update(1, level, rounding, 0, 0);
    }
    if (isEmpty()) {
      return new Update(0, value - drop, ROUNDING * (Math.abs(value) + drop), 0, 0);
    }
    Vectors.subtract(z, x, offset);
    double slope = Vectors.dot(gradient, offset);
    double distanceSquared = Vectors.dot(offset, offset);
    double tilt = tilt(slope, distanceSquared);
    double gap = value - level;
    // With weight α on the new bound, v rises by α(gap + tilt) − α²(drop + tilt).
    double best = drop + tilt > 0 ? (gap + tilt) / (2 * (drop + tilt)) : 1;
    double q = 1 - Math.max(0, Math.min(1, best));
    double weight = 1 - q;
    double raised = level + weight * (gap + tilt) - weight * weight * (drop + tilt);
    double terms = Math.abs(value) + Math.abs(gap) + Math.abs(tilt) + weight * drop;
    double shiftOfZ = Math.sqrt(2 * mu * Math.abs(gap) * Vectors.dot(z, z));
    double added = weight == 0 ? 0 : ROUNDING * (Math.abs(level) + 4 * weight * terms + shiftOfZ);
    return new Update(q, raised, q * rounding + added, slope, distanceSquared);
  }

  boolean isEmpty() {
    return level == Double.NEGATIVE_INFINITY;
  }

  void clear() {
    level = Double.NEGATIVE_INFINITY;
    rounding = 0;
  }

  void accept(Update update) {
    level = update.level();
    rounding = update.rounding();
  }

  /** ⟨g, z − x⟩ + (μ/2)‖z − x‖². The proof of the rate needs it not to be negative. */
  double tilt(double slope, double distanceSquared) {
    return slope + mu / 2 * distanceSquared;
  }

  double level() {
    return level;
  }

  /** v less its rounding error. */
  double safeLevel() {
    return level - rounding;
  }
}
