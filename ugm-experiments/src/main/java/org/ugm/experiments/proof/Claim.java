package org.ugm.experiments.proof;

import java.util.OptionalDouble;
import org.ugm.api.Guarantee;

/** The rate that a guarantee claims for every function. */
public final class Claim {
  // A bound's rate is read where the bound is this small, or at the latest this far out.
  private static final double FAR_DOWN = 1e-100;
  private static final int FARTHEST = 1 << 19;
  // Rates are bisected, so one that equals the claim comes out this much of 1 − rate above it.
  private static final double SHARE_ALLOWED = 1e-4;
  private static final int PLACES_ALLOWED = 3;

  private Claim() {}

  /** Its rate for each step, or else the rate at which its bound falls in the end. */
  public static OptionalDouble rateOf(Guarantee guarantee) {
    if (guarantee.isForQuadraticsOnly() || guarantee.rate().isPresent()) {
      return guarantee.isForQuadraticsOnly() ? OptionalDouble.empty() : guarantee.rate();
    }
    int k = 1;
    while (k < FARTHEST && guarantee.envelope(2 * k) > FAR_DOWN) {
      k *= 2;
    }
    double rate = Math.pow(guarantee.envelope(2 * k) / guarantee.envelope(k), 1.0 / k);
    return Double.isNaN(rate) ? OptionalDouble.of(0) : OptionalDouble.of(rate);
  }

  /** Whether a rate is as low as the claimed one, to the precision of the search. */
  public static boolean isReached(double claimed, double rate) {
    return rate
        <= claimed
            + SHARE_ALLOWED * Math.max(0, 1 - claimed)
            + PLACES_ALLOWED * RateSearch.resolution(claimed).doubleValue();
  }
}
