package org.ugm.core.linalg;

import java.util.Arrays;

/** Gram matrices held as lower triangles, indexed by matrix, then row, then column. */
final class Grams {
  /** The rows that a kernel updates at once, all as far as the diagonal of the last. */
  static final int BATCH = 5;

  private Grams() {}

  static double[][][] zeros(int count, int columns) {
    double[][][] grams = new double[count][columns][];
    for (double[][] gram : grams) {
      Arrays.setAll(gram, row -> new double[Kernels.padded(Math.min(columns, row + BATCH))]);
    }
    return grams;
  }

  /** Adds the partial sums to the total, and zeroes them. */
  static void drain(double[][][] partial, double[][][] total) {
    for (int p = 0; p < partial.length; p++) {
      for (int row = 0; row < partial[p].length; row++) {
        Vectors.axpy(1, partial[p][row], total[p][row]);
        Arrays.fill(partial[p][row], 0);
      }
    }
  }
}
