package org.ugm.benchmarks.soak.judge;

import org.apache.commons.numbers.core.DD;

/** The loss of one row of a linear model, as a function of its scores. */
public interface RowLoss {
  /** The loss, its gradient and the lower triangle of its Hessian. */
  record Terms(DD value, DD[] slopes, DD[][] curvatures) {}

  /** The number of scores. */
  int width();

  Terms at(DD[] scores, double target);

  /**
   * A number B such that, if no score exceeds S in size without the intercepts, some best
   * intercepts are all within B + 2S of zero.
   */
  double interceptReach(double[] targets, DD[] weights);
}
