package org.ugm.core.linalg;

import org.ugm.api.Curvature;

/** Solves symmetric positive definite systems held as the rows of a lower triangle. */
public final class Cholesky {
  private Cholesky() {}

  /** A factorization on the JVM, which keeps its factor in the triangle that it was given. */
  public static Curvature.Factorization factorization() {
    return inPlace();
  }

  static CholeskyFactor inPlace() {
    return new CholeskyFactor() {
      private double[][] factor = new double[0][];

      @Override
      public boolean factor(double[][] lower) {
        factor = lower;
        return Cholesky.factor(lower);
      }

      @Override
      public void solve(double[] vector) {
        Cholesky.solve(factor, vector);
      }

      @Override
      public void close() {}
    };
  }

  /** Overwrites the triangle with its factor. Returns false if it is not positive definite. */
  public static boolean factor(double[][] lower) {
    for (int i = 0; i < lower.length; i++) {
      double[] row = lower[i];
      forward(lower, row, i);
      double pivot = row[i] - Vectors.dot(row, row, i);
      if (!(pivot > 0)) {
        return false;
      }
      row[i] = Math.sqrt(pivot);
    }
    return true;
  }

  /** Overwrites the right-hand side with the solution. */
  public static void solve(double[][] factor, double[] vector) {
    forward(factor, vector, factor.length);
    for (int i = factor.length - 1; i >= 0; i--) {
      double[] row = factor[i];
      double solved = vector[i] / row[i];
      vector[i] = solved;
      for (int j = 0; j < i; j++) {
        vector[j] -= solved * row[j];
      }
    }
  }

  private static void forward(double[][] factor, double[] vector, int length) {
    for (int j = 0; j < length; j++) {
      vector[j] = (vector[j] - Vectors.dot(vector, factor[j], j)) / factor[j][j];
    }
  }
}
