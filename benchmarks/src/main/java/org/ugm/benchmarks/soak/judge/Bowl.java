package org.ugm.benchmarks.soak.judge;

import org.apache.commons.numbers.core.DD;

/**
 * offset + Σ (μtᵢ²/2 + aᵢφ(tᵢ)) + (k/2)·Σ (tᵢ − tᵢ₋₁)², where t = x − centre − nudge. No term is
 * negative and all vanish at t = 0, so F* is the offset.
 *
 * @param heights the aᵢ
 * @param coupling k
 * @param nudge less than an ulp of the centre, so that no double need be the minimiser
 */
public record Bowl(
    Profile profile,
    double mu,
    double[] heights,
    double coupling,
    double[] centre,
    double[] nudge,
    double offset)
    implements Reference {
  /** The convex function φ. */
  public enum Profile {
    /** t²/2. */
    SQUARE,
    /** √(1 + t²) − 1. */
    HYPERBOLA,
    /** t⁴/4. */
    QUARTIC,
    /** cosh t − 1. */
    COSH
  }

  @Override
  public Truth at(double[] point) {
    DD gap = gap(point);
    return Truth.ofClosedForm(gap.add(offset), gap);
  }

  DD gap(double[] point) {
    DD gap = DD.ZERO;
    DD previous = DD.ZERO;
    for (int i = 0; i < point.length; i++) {
      DD t = DD.ofDifference(point[i], centre[i]).subtract(nudge[i]);
      gap = gap.add(t.square().multiply(mu / 2)).add(height(t).multiply(heights[i]));
      if (i > 0) {
        gap = gap.add(t.subtract(previous).square().multiply(coupling / 2));
      }
      previous = t;
    }
    return gap;
  }

  private DD height(DD t) {
    return switch (profile) {
      case SQUARE -> t.square().scalb(-1);
      case HYPERBOLA -> t.square().divide(t.square().add(1).sqrt().add(1));
      case QUARTIC -> t.square().square().scalb(-2);
      case COSH -> {
        DD growth = Precise.expm1(t.abs());
        yield growth.divide(growth.add(1)).multiply(growth).scalb(-1);
      }
    };
  }
}
