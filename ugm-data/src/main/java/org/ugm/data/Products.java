package org.ugm.data;

import java.util.Arrays;
import org.ugm.api.InputException;
import org.ugm.api.Options;
import org.ugm.core.linalg.Limits;
import org.ugm.core.linalg.Matrix;
import org.ugm.core.linalg.Sweeper;

/**
 * Products with a {@link FeatureMatrix} X and its transpose. Factors and results are flat and by
 * rows: entry (i, k) is at {@code i * width + k}. Results repeat exactly for a given back end and
 * thread count.
 *
 * <p>It holds worker threads until it is closed, and serves one caller at a time. A matrix can have
 * any number open at once.
 */
public final class Products implements AutoCloseable {
  private final Matrix matrix;
  private final int width;
  private final double[][][] byBlock;
  private final Sweeper sweeper;
  private boolean closed;

  Products(Matrix matrix, int width, Options options) {
    if (width < 1) {
      throw new InputException("the width of a product must be 1 or more, not " + width);
    }
    Limits.requireArrays(
        (long) width * Math.max(matrix.rows(), matrix.columns()), 1, "a product of width " + width);
    this.matrix = matrix;
    this.width = width;
    byBlock = matrix.newScores(width);
    sweeper = new Sweeper(matrix, width, options.backend(), options.threads());
  }

  /**
   * Overwrites the result with X·V.
   *
   * @param factor V, of features × width numbers
   * @param result room for rows × width numbers
   */
  public void multiply(double[] factor, double[] result) {
    check(factor, result);
    requireLength("factor", factor, matrix.columns(), "features");
    requireLength("result", result, matrix.rows(), "rows");
    sweeper.sweep(factor, byBlock, (member, block) -> copyOut(block, result), null);
  }

  /**
   * Overwrites the result with Xᵀ·R.
   *
   * @param factor R, of rows × width numbers
   * @param result room for features × width numbers
   */
  public void multiplyTransposed(double[] factor, double[] result) {
    check(factor, result);
    requireLength("factor", factor, matrix.rows(), "rows");
    requireLength("result", result, matrix.columns(), "features");
    sweeper.sweep(null, byBlock, (member, block) -> copyIn(factor, block), result);
  }

  /** Ends the worker threads and frees any native memory. */
  @Override
  public void close() {
    if (!closed) {
      closed = true;
      sweeper.close();
    }
  }

  private double[][] copyOut(int block, double[] result) {
    int start = matrix.blockStart(block);
    int rows = matrix.blockRows(block);
    for (int k = 0; k < width; k++) {
      double[] column = byBlock[block][k];
      for (int i = 0; i < rows; i++) {
        result[(start + i) * width + k] = column[i];
      }
    }
    return byBlock[block];
  }

  private double[][] copyIn(double[] factor, int block) {
    int start = matrix.blockStart(block);
    int rows = matrix.blockRows(block);
    for (int k = 0; k < width; k++) {
      double[] column = byBlock[block][k];
      for (int i = 0; i < rows; i++) {
        column[i] = factor[(start + i) * width + k];
      }
      // The kernels read the padding, where a product with infinity may have left NaN.
      Arrays.fill(column, rows, column.length, 0);
    }
    return byBlock[block];
  }

  private void check(double[] factor, double[] result) {
    if (closed) {
      throw new IllegalStateException("these products are closed");
    }
    if (factor == result) {
      throw new InputException("the factor and the result must be different arrays");
    }
  }

  private void requireLength(String role, double[] array, int count, String unit) {
    if (array.length != count * width) {
      throw new InputException(
          "the "
              + role
              + " has the length "
              + array.length
              + ", not "
              + count * width
              + " ("
              + unit
              + " "
              + count
              + ", width "
              + width
              + ")");
    }
  }
}
