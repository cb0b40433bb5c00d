package org.ugm.core.linalg;

import java.util.Arrays;

/**
 * The Cholesky factor of a matrix that gains and loses rows, each at the cost of about one solve.
 */
public final class UpdatableCholesky {
  /** How many rows {@link #eliminate} takes at once. */
  public static final int BATCH = 4;

  private static final int FIRST_CAPACITY = 32;
  // Below this order, vector instructions gain nothing.
  private static final int SHORTEST_FOR_VECTORS = 32;

  private double[][] rows = new double[FIRST_CAPACITY][];
  private int order;

  public int order() {
    return order;
  }

  public void clear() {
    order = 0;
  }

  /**
   * Adds a last row, which ends with its diagonal element.
   *
   * @param leastPivot what is taken for the square of the new pivot, if rounding leaves less
   * @return that square: the part of the diagonal element that the other rows do not explain
   */
  public double append(double[] entries, double leastPivot) {
    return append(entries, 0, leastPivot);
  }

  /** The same for a row of which so many elements have been through {@link #eliminate}. */
  public double append(double[] entries, int eliminated, double leastPivot) {
    rows = order < rows.length ? rows : Arrays.copyOf(rows, 2 * order);
    if (rows[order] == null || rows[order].length <= order) {
      rows[order] = new double[Kernels.padded(order + 1)];
    }
    double[] row = rows[order];
    System.arraycopy(entries, 0, row, 0, order + 1);
    forward(row, eliminated);
    double pivot = row[order] - Vectors.dot(row, row, order);
    pivot = pivot > leastPivot ? pivot : leastPivot;
    row[order++] = Math.sqrt(pivot);
    return pivot;
  }

  /**
   * Does the first {@link #order} elements' part of {@link #append} for a {@link #BATCH} of rows,
   * reading the factor only once.
   */
  public void eliminate(double[][] batch) {
    if (order < SHORTEST_FOR_VECTORS || !OptionalModule.hasVectors()) {
      for (double[] entries : batch) {
        forward(entries, 0);
      }
      return;
    }
    double[] sums = new double[BATCH * Kernels.PADDING];
    for (int j = 0; j < order; j++) {
      SimdKernels.fourDots(batch, rows[j], j, sums);
      for (int r = 0; r < BATCH; r++) {
        batch[r][j] = (batch[r][j] - sums[r]) / rows[j][j];
      }
    }
  }

  /** Removes a row and its column. The rows after it move up. */
  public void remove(int index) {
    double[] cosines = new double[order];
    double[] sines = new double[order];
    double[] freed = rows[index];
    for (int i = index + 1; i < order; i++) {
      // Givens rotations fold the removed column into those to its right.
      double[] row = rows[i];
      double carried = row[index];
      for (int j = index + 1; j < i; j++) {
        double entry = row[j];
        row[j - 1] = cosines[j] * entry + sines[j] * carried;
        carried = cosines[j] * carried - sines[j] * entry;
      }
      double length = Math.sqrt(row[i] * row[i] + carried * carried);
      cosines[i] = row[i] / length;
      sines[i] = carried / length;
      row[i - 1] = length;
      rows[i - 1] = row;
    }
    rows[--order] = freed;
  }

  /** Overwrites the first {@link #order} elements of a right-hand side with the solution. */
  public void solve(double[] vector) {
    forward(vector, 0);
    int i = order - 1;
    // Four rows at a time, so that the vector is read and written a quarter as often.
    for (; i >= 3; i -= 4) {
      double[] r0 = rows[i];
      double[] r1 = rows[i - 1];
      double[] r2 = rows[i - 2];
      double[] r3 = rows[i - 3];
      double x0 = vector[i] / r0[i];
      double x1 = (vector[i - 1] - x0 * r0[i - 1]) / r1[i - 1];
      double x2 = (vector[i - 2] - x0 * r0[i - 2] - x1 * r1[i - 2]) / r2[i - 2];
      double x3 = (vector[i - 3] - x0 * r0[i - 3] - x1 * r1[i - 3] - x2 * r2[i - 3]) / r3[i - 3];
      vector[i] = x0;
      vector[i - 1] = x1;
      vector[i - 2] = x2;
      vector[i - 3] = x3;
      for (int j = 0; j < i - 3; j++) {
        vector[j] -= (x0 * r0[j] + x1 * r1[j]) + (x2 * r2[j] + x3 * r3[j]);
      }
    }
    for (; i >= 0; i--) {
      vector[i] /= rows[i][i];
      for (int j = 0; j < i; j++) {
        vector[j] -= vector[i] * rows[i][j];
      }
    }
  }

  private void forward(double[] vector, int from) {
    for (int j = from; j < order; j++) {
      vector[j] = (vector[j] - Vectors.dot(vector, rows[j], j)) / rows[j][j];
    }
  }
}
