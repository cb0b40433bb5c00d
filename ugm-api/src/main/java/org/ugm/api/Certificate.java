package org.ugm.api;

/**
 * What an {@link Oracle} has proved about one point.
 *
 * @param value f there, computed afresh
 * @param gapBound a bound on f − f* there; infinite if there is none
 * @param floor the part of the bound that is rounding error, and that no better point would remove
 */
public record Certificate(double value, double gapBound, double floor) {
  /** Raises the bound and the floor to the rounding of f, below which they would mean nothing. */
  public Certificate {
    floor = Math.max(floor, Math.max(Math.ulp(1.0) * Math.abs(value), Double.MIN_NORMAL));
    gapBound = Math.max(gapBound, floor);
    if (Double.isNaN(gapBound)) {
      gapBound = Double.POSITIVE_INFINITY;
    }
  }

  /**
   * The bound ‖g‖²/(2μ) of a μ-strongly convex function.
   *
   * @param gradientError a bound on the norm of the computed gradient's error
   */
  public static Certificate ofGradient(
      double value, double gradientNorm, double gradientError, double mu) {
    // The bound is attained, so it must also cover the rounding in the norm and in this formula.
    double margin = 1 + 1e-9;
    double scale = margin / Math.sqrt(2 * mu);
    return new Certificate(
        value,
        Math.pow(scale * (gradientNorm + gradientError), 2),
        Math.pow(scale * gradientError, 2));
  }

  /** This certificate with one more allowance for error in the gap. */
  public Certificate plus(double error) {
    return new Certificate(value, gapBound + error, floor + error);
  }
}
