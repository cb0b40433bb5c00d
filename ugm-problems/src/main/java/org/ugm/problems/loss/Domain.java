package org.ugm.problems.loss;

/** Where a conjugate is finite. */
final class Domain {
  // A derivative that was weighted, unweighted and scaled may stray over the edge by some ulps.
  private static final double SLACK = 4 * Math.ulp(1.0);

  private Domain() {}

  /** Whether a number is at most a limit that is not negative, but for rounding. */
  static boolean isAtMost(double value, double limit) {
    return value <= limit + SLACK * limit;
  }
}
