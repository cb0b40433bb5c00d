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
   * How far the intercepts can be from some best ones for the same weights. If the scores then move
   * by at most S, the best intercepts may be 2S further away.
   */
  interface InterceptDistance {
    /** From ‖∂F/∂b‖₁, and the greatest intercept and the greatest score in size. */
    double bound(double slope, double greatestIntercept, double greatestScore);
  }

  InterceptDistance interceptDistance(double[] targets, DD[] weights);
}
