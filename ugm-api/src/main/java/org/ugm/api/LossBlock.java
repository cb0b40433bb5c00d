package org.ugm.api;

import java.util.Arrays;

/**
 * Some hundreds of rows, as arrays with an element for each. All the arrays have one length, which
 * may exceed {@link #size}; what is written beyond that is ignored.
 */
public interface LossBlock {
  /** The number of rows. */
  int size();

  /** The number of scores in a row. */
  int width();

  /** The labels, as {@link Loss.Target} describes them. Not to be changed. */
  double[] targets();

  /** Score k of each row, with the intercept added. Not to be changed. */
  double[] scores(int k);

  /** The scores of a loss that has one. */
  default double[] scores() {
    return scores(0);
  }

  /** Where the losses go. */
  double[] values();

  /** Where the derivatives in score k go. */
  double[] derivatives(int k);

  /** Where the derivatives of a loss with one score go. */
  default double[] derivatives() {
    return derivatives(0);
  }

  /** Spare arrays, numbered from 0, which keep their content until the next block. */
  double[] scratch(int index);

  /**
   * Replaces each element of one of the block's arrays by its exponential, in vector instructions
   * where there are any. A result under 1e-130 may be raised to that.
   */
  default void exp(double[] array) {
    Arrays.setAll(array, i -> Math.exp(array[i]));
  }

  /** The same for log(1 + t), where t must be finite and not negative. */
  default void log1p(double[] array) {
    Arrays.setAll(array, i -> Math.log1p(array[i]));
  }
}
