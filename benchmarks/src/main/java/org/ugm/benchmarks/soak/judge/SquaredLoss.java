package org.ugm.benchmarks.soak.judge;

import org.apache.commons.numbers.core.DD;

/** (s − y)²/2. */
public record SquaredLoss() implements RidgeLoss {
  @Override
  public int width() {
    return 1;
  }

  @Override
  public Terms at(DD[] scores, double target) {
    DD residual = scores[0].subtract(target);
    return new Terms(residual.square().scalb(-1), new DD[] {residual}, new DD[][] {{DD.ONE}});
  }

  /** F has the curvature 1 in the intercept, whose best value is a mean of y − s. */
  @Override
  public InterceptDistance interceptDistance(double[] targets, DD[] weights) {
    return (slope, greatestIntercept, greatestScore) -> slope;
  }

  @Override
  public double reach() {
    return Double.POSITIVE_INFINITY;
  }

  @Override
  public double scoreScale(double greatestTarget) {
    return greatestTarget > 0 ? greatestTarget : 1;
  }
}
