package org.ugm.core.linalg;

import java.io.Serializable;

/**
 * Some rows of a {@link ColumnMatrix}, stored by columns. After the matrix's own columns comes one
 * of ones, for intercepts. Vectors have an element for each row, and are padded like scores.
 */
public sealed interface ColumnBlock extends Serializable permits DenseColumns, SparseColumns {
  /** ⟨column, vector⟩. */
  double dot(int column, double[] vector);

  /** ⟨column², weights⟩. */
  double weightedSquare(int column, double[] weights);

  /** out += factor·column·weights, element by element. */
  void addWeighted(int column, double factor, double[] weights, double[] out);

  /** Adds to each score its selected columns times their factors. */
  void addColumns(Selection selection, double[] factors, double[][] scores, Kernels kernels);

  /** Adds to each slot's sum the product of its column with its score's vector. */
  void addDots(Selection selection, double[][] vectors, double[] sums, Kernels kernels);

  /**
   * Adds the rows from {@code first} on of the lower triangle of a weighted Gram matrix, one after
   * another. The weights for slots with the scores k and l are {@code weights[k][l]}.
   */
  void addGram(
      Selection selection, int first, double[][][] weights, double[] sums, Kernels kernels);

  /** Where a row of a lower triangle begins, if its rows are laid end to end. */
  static int rowStart(int row) {
    return row * (row + 1) / 2;
  }
}
