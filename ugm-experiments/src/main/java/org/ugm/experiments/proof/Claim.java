package org.ugm.experiments.proof;

import java.util.OptionalDouble;
import org.ugm.api.Guarantee;

/** The rate that a guarantee claims for every function. */
public final class Claim {
  // A bound's rate is read where the bound is this small, or at the latest this far out.
  private static final double FAR_DOWN = 1e-290;
  private static final int FARTHEST = 1 << 18;
  // Rates are bisected, so one that equals the claim comes out this much of 1 − rate above it.
  private static final double SHARE_ALLOWED = 1e-4;
  private static final int PLACES_ALLOWED = 3;

  private Claim() {}

  /** A point on the flattest quadratic, at which every square and gap is a multiple of one size. */
  private record Probe(int index, double mu, double smoothness, double gap)
      implements Guarantee.State {
    @Override
    public double gradientNormSquared() {
      return 2 * gap;
    }

    @Override
    public double errorSquared() {
      return 2 * gap;
    }

    @Override
    public double averageErrorSquared() {
      return 2 * gap;
    }

    @Override
    public double nextAverageErrorSquared() {
      return 2 * gap;
    }

    @Override
    public double nextCertifiedGap() {
      return gap;
    }
  }

  /** As a rate of squared distances, whatever power of them the guarantee speaks of. */
  static OptionalDouble rateOf(Guarantee guarantee, double kappa) {
    if (guarantee.isForQuadraticsOnly()) {
      return OptionalDouble.empty();
    }
    double growth =
        guarantee.potential(new Probe(0, 1, kappa, 4))
            / guarantee.potential(new Probe(0, 1, kappa, 1));
    double power = growth > 1 && Double.isFinite(growth) ? Math.log(growth) / Math.log(4) : 1;
    OptionalDouble own = guarantee.rate().isPresent() ? guarantee.rate() : rateOfBound(guarantee);
    return own.stream().map(rate -> Math.pow(rate, 1 / power)).findFirst();
  }

  /**
   * The r of a bound C·kᵖ·rᵏ, from which a second difference removes C and p. Empty if it is not
   * under 1.
   */
  private static OptionalDouble rateOfBound(Guarantee guarantee) {
    int k = 1;
    while (k < FARTHEST && guarantee.envelope(8 * k) > FAR_DOWN) {
      k *= 2;
    }
    double middle = guarantee.envelope(2 * k);
    double last = guarantee.envelope(4 * k);
    double rate =
        last == 0 ? 0 : Math.pow(last / middle * (guarantee.envelope(k) / middle), 1.0 / k);
    return rate < 1 ? OptionalDouble.of(rate) : OptionalDouble.empty();
  }

  /** Whether a rate is as low as the claimed one, to the precision of the search. */
  public static boolean isReached(double claimed, double rate) {
    return rate
        <= claimed
            + SHARE_ALLOWED * Math.max(0, 1 - claimed)
            + PLACES_ALLOWED * RateSearch.resolution(claimed).doubleValue();
  }
}
