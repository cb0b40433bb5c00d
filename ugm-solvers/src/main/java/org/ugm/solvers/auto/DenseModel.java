package org.ugm.solvers.auto;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.ugm.core.linalg.Vectors;

/** The matrix written out, for a function of few variables. */
final class DenseModel implements QuadraticModel {
  private final double[] diagonal;
  private final double[][] rows;

  DenseModel(List<SecantPairs.Pair> pairs, double[] diagonal) {
    this.diagonal = diagonal;
    int size = diagonal.length;
    rows = new double[size][size];
    for (int i = 0; i < size; i++) {
      rows[i][i] = diagonal[i];
    }
    double[] image = new double[size];
    for (SecantPairs.Pair pair : pairs) {
      multiply(pair.step, image);
      double curvature = Vectors.dot(pair.step, image);
      for (int i = 0; curvature > 0 && i < size; i++) {
        Vectors.axpy(-image[i] / curvature, image, rows[i]);
        Vectors.axpy(pair.change[i] / pair.slopeChange, pair.change, rows[i]);
      }
    }
  }

  @Override
  public double diagonal(int i) {
    return diagonal[i];
  }

  @Override
  public double productCost() {
    return (double) rows.length * rows.length;
  }

  @Override
  public void multiply(double[] vector, double[] result) {
    for (int i = 0; i < rows.length; i++) {
      result[i] = Vectors.dot(rows[i], vector);
    }
  }

  @Override
  public void solve(boolean[] free, IntToDoubleFunction ridge, double[] vector, double[] result) {
    double[][] matrix = new double[rows.length][rows.length];
    for (int i = 0; i < rows.length; i++) {
      for (int j = 0; free[i] && j < rows.length; j++) {
        matrix[i][j] = free[j] ? rows[i][j] : 0;
      }
      matrix[i][i] += free[i] ? ridge.applyAsDouble(i) : 1;
      result[i] = free[i] ? vector[i] : 0;
    }
    new PivotedLu(matrix).solve(result);
  }
}
