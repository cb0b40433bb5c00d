package org.ugm.core.linalg;

/**
 * One thread's products with the blocks of a matrix X. Weights and sums are flat, with the {@code
 * width} numbers of each column of X side by side.
 */
interface BlockProducts extends Matrix.Lease {
  /** Sets the weights for {@link #multiply}. */
  void load(double[] weights);

  /** scores ← block·weights. */
  void multiply(int block, double[][] scores);

  /** Zeroes this thread's sums. */
  void clear();

  /** Adds blockᵀ·factors to this thread's sums, with the block's entries squared if asked. */
  void addTransposed(int block, double[][] factors, boolean squared);

  /** Adds this thread's sums to {@code total}. */
  void addSumsTo(double[] total);
}
