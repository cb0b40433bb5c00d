package org.ugm.benchmarks.soak.judge;

import org.apache.commons.numbers.core.DD;

/** A loss that can bound its best intercepts, as a {@link LinearReference} needs. */
public interface RidgeLoss extends RowLoss {
  /**
   * How far the intercepts can be from some best ones for the same weights. If the scores then move
   * by at most S, the best intercepts may be 2S further away.
   */
  interface InterceptDistance {
    /** From ‖∂F/∂b‖₁, and the greatest intercept and the greatest score in size. */
    double bound(double slope, double greatestIntercept, double greatestScore);
  }

  InterceptDistance interceptDistance(double[] targets, DD[] weights);
}
