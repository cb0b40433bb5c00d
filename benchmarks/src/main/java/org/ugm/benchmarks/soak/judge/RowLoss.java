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
   * While no score moves by more than this, the slopes plus the Hessian H times the move e are
   * still slopes of the loss, and their Fenchel gap at the old scores is at most eᵀHe.
   */
  double reach();

  /** About how far a score must move to matter, among targets of this size. */
  default double scoreScale(double greatestTarget) {
    return 1;
  }
}
