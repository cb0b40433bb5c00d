package org.ugm.core.linalg;

/** One thread's sums of weighted Gram matrices over the blocks of a matrix. */
interface BlockGrams extends Matrix.Lease {
  /**
   * Adds the lower triangle of blockᵀ·diag(factors[p])·block to grams[p], for each p. The addition
   * may be put off until {@link #flush}.
   */
  void addGrams(int block, double[][] factors, double[][][] grams);

  /** Completes the additions to these matrices. */
  void flush(double[][][] grams);
}
