package org.ugm.problems.sums;

import java.io.Serializable;

/**
 * One kind of sum over rows. It gives a few scalars, and perhaps factors for each row that are then
 * contracted with the features into a vector. Both add up over disjoint rows, which is all that
 * threads and clusters need to know of it.
 *
 * @param <T> what the scalars mean
 */
public interface Reduction<T> extends Serializable {
  /** How the factors meet the features. */
  enum Contraction {
    /** They do not: the scores are enough. */
    NONE,
    /** They do not, but the reduction reads the rows itself. */
    ROW_BY_ROW,
    /** Xᵀ·factors. */
    TRANSPOSE,
    /** The same with the features squared. */
    SQUARES,
    /** The lower triangle of the matrix whose blocks are Xᵀ·diag(factors)·X, row after row. */
    GRAM;

    /** Whether a point can be scored in the same reading of the data. */
    boolean isFusable() {
      return this == NONE || this == TRANSPOSE;
    }
  }

  Contraction contraction();

  int scalars();

  /** Adds a block's share to the scalars, and returns its factors. */
  double[][] visit(Batch batch, double[] sums);

  T result(double[] sums);
}
