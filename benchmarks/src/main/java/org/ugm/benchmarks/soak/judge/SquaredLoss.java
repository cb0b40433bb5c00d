package org.ugm.benchmarks.soak.judge;

import java.util.Arrays;
import org.apache.commons.numbers.core.DD;

/** (s − y)²/2. */
public record SquaredLoss() implements RowLoss {
  @Override
  public int width() {
    return 1;
  }

  @Override
  public Terms at(DD[] scores, double target) {
    DD residual = scores[0].subtract(target);
    return new Terms(residual.square().scalb(-1), new DD[] {residual}, new DD[][] {{DD.ONE}});
  }

  /** The best intercept is a mean of y − s. */
  @Override
  public double interceptReach(double[] targets, DD[] weights) {
    return Arrays.stream(targets).map(Math::abs).max().orElseThrow();
  }
}
