package org.ugm.benchmarks.soak.judge;

import org.apache.commons.numbers.core.DD;

/** e^s − ys + y·log y − y. */
public record PoissonLoss() implements RowLoss {
  // The scaling inside exp cannot say that it has overflowed.
  private static final double GREATEST_EXPONENT = 700;

  @Override
  public int width() {
    return 1;
  }

  @Override
  public Terms at(DD[] scores, double target) {
    DD excess = target == 0 ? scores[0] : scores[0].subtract(Precise.log(DD.of(target)));
    if (excess.hi() > GREATEST_EXPONENT) {
      return terms(DD.of(Double.POSITIVE_INFINITY), DD.ZERO, DD.ZERO);
    }
    DD ratio = Precise.exp(excess);
    if (target == 0) {
      return terms(ratio, ratio, ratio);
    }
    DD growth = Precise.expm1(excess);
    return terms(
        growth.subtract(excess).multiply(target), growth.multiply(target), ratio.multiply(target));
  }

  private static Terms terms(DD value, DD slope, DD curvature) {
    return new Terms(value, new DD[] {slope}, new DD[][] {{curvature}});
  }

  /** A mean m becomes m·(1 + e). */
  @Override
  public double reach() {
    return 1;
  }
}
