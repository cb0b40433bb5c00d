package org.ugm.solvers.auto;

import org.ugm.core.linalg.Vectors;

/**
 * Gaussian elimination with row exchanges, for the small systems of a model, which may be
 * indefinite.
 */
final class PivotedLu {
  private final double[][] rows;
  private final int[] pivots;

  /** Overwrites the matrix. A singular one gives solutions that are not finite. */
  PivotedLu(double[][] matrix) {
    rows = matrix;
    pivots = new int[rows.length];
    for (int k = 0; k < rows.length; k++) {
      pivots[k] = k;
      for (int i = k + 1; i < rows.length; i++) {
        pivots[k] = Math.abs(rows[i][k]) > Math.abs(rows[pivots[k]][k]) ? i : pivots[k];
      }
      double[] pivot = rows[pivots[k]];
      rows[pivots[k]] = rows[k];
      rows[k] = pivot;
      for (int i = k + 1; i < rows.length; i++) {
        double[] row = rows[i];
        double multiple = row[k] / pivot[k];
        row[k] = multiple;
        for (int j = k + 1; j < row.length; j++) {
          row[j] -= multiple * pivot[j];
        }
      }
    }
  }

  /** Overwrites the right-hand side with the solution. */
  void solve(double[] vector) {
    for (int i = 0; i < rows.length; i++) {
      double entry = vector[pivots[i]];
      vector[pivots[i]] = vector[i];
      vector[i] = entry - Vectors.dot(rows[i], vector, i);
    }
    for (int i = rows.length - 1; i >= 0; i--) {
      for (int j = i + 1; j < rows.length; j++) {
        vector[i] -= rows[i][j] * vector[j];
      }
      vector[i] /= rows[i][i];
    }
  }
}
