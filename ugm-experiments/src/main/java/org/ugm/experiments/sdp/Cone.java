package org.ugm.experiments.sdp;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ugm.core.linalg.Cholesky;
import org.ugm.core.linalg.Vectors;

/**
 * Block-diagonal symmetric matrices of one shape: some dense blocks, then a diagonal. A matrix is a
 * flat array of the blocks, row by row, so that the trace of a product is a dot product.
 */
public final class Cone {
  private final int[] orders;
  private final int[] starts;
  private final int length;

  public Cone(int diagonal, int... orders) {
    this.orders = orders.clone();
    starts = new int[orders.length + 1];
    for (int block = 0; block < orders.length; block++) {
      starts[block + 1] = starts[block] + orders[block] * orders[block];
    }
    length = diagonalStart() + diagonal;
  }

  public double[] zero() {
    return new double[length];
  }

  public double[] identity() {
    double[] identity = zero();
    for (int block = 0; block < orders.length; block++) {
      for (int i = 0; i < orders[block]; i++) {
        identity[index(block, i, i)] = 1;
      }
    }
    Arrays.fill(identity, diagonalStart(), length, 1);
    return identity;
  }

  /** The number of rows. */
  public int order() {
    return Arrays.stream(orders).sum() + length - diagonalStart();
  }

  public int index(int block, int row, int column) {
    return starts[block] + row * orders[block] + column;
  }

  /** The place of an element of the diagonal part. */
  public int index(int element) {
    return diagonalStart() + element;
  }

  private int diagonalStart() {
    return starts[orders.length];
  }

  /** a·b·c, made symmetric. */
  double[] sandwich(double[] a, double[] b, double[] c) {
    double[] product = product(product(a, b), c);
    Vectors.combine(0.5, product, 0.5, transpose(product), product);
    return product;
  }

  public double[] transpose(double[] matrix) {
    double[] transpose = matrix.clone();
    for (int block = 0; block < orders.length; block++) {
      for (int i = 0; i < orders[block]; i++) {
        for (int j = 0; j < orders[block]; j++) {
          transpose[index(block, i, j)] = matrix[index(block, j, i)];
        }
      }
    }
    return transpose;
  }

  double[] product(double[] a, double[] b) {
    double[] product = zero();
    for (int block = 0; block < orders.length; block++) {
      int order = orders[block];
      for (int row = starts[block]; row < starts[block + 1]; row += order) {
        for (int k = 0, other = starts[block]; k < order; k++, other += order) {
          for (int j = 0; j < order; j++) {
            product[row + j] += a[row + k] * b[other + j];
          }
        }
      }
    }
    for (int i = diagonalStart(); i < length; i++) {
      product[i] = a[i] * b[i];
    }
    return product;
  }

  /** The lower Cholesky factor; null unless the matrix is positive definite. */
  public double @Nullable [] factor(double[] matrix) {
    double[] factor = zero();
    for (int i = diagonalStart(); i < length; i++) {
      if (!(matrix[i] > 0)) {
        return null;
      }
      factor[i] = Math.sqrt(matrix[i]);
    }
    for (int block = 0; block < orders.length; block++) {
      double[][] lower = new double[orders[block]][];
      for (int i = 0; i < lower.length; i++) {
        lower[i] = Arrays.copyOfRange(matrix, index(block, i, 0), index(block, i, i) + 1);
      }
      if (!Cholesky.factor(lower)) {
        return null;
      }
      for (int i = 0; i < lower.length; i++) {
        System.arraycopy(lower[i], 0, factor, index(block, i, 0), i + 1);
      }
    }
    return factor;
  }

  /** The inverse of a lower triangular matrix. */
  double[] invertFactor(double[] lower) {
    double[] inverse = zero();
    for (int block = 0; block < orders.length; block++) {
      for (int i = 0; i < orders[block]; i++) {
        for (int j = 0; j <= i; j++) {
          double sum = i == j ? 1 : 0;
          for (int k = j; k < i; k++) {
            sum -= lower[index(block, i, k)] * inverse[index(block, k, j)];
          }
          inverse[index(block, i, j)] = sum / lower[index(block, i, i)];
        }
      }
    }
    for (int i = diagonalStart(); i < length; i++) {
      inverse[i] = 1 / lower[i];
    }
    return inverse;
  }
}
