package org.ugm.problems.objective;

import java.util.Arrays;
import org.ugm.core.linalg.Matrix;
import org.ugm.core.linalg.Row;

/**
 * The loss's gradient by compensated summation, whose error does not grow with the rows, and the
 * sizes of the terms, from which that error is bounded. It is several times slower than a gradient.
 */
final class CompensatedGradient {
  /**
   * The sums, weighted and not yet divided by the total weight.
   *
   * @param weights the derivatives in the weights
   * @param intercepts those in the intercepts, whether or not the model has any
   * @param gradientTerms Σ ‖x‖·‖r‖₁ over the rows, with what cancels in the residuals r
   * @param valueTerms Σ |r|·M, where M is the sum of the sizes of a score's terms
   * @param squaredScoreTerms Σ (n·M)², where n is the number of those terms
   */
  record Sums(
      double[] weights,
      double[] intercepts,
      double gradientTerms,
      double valueTerms,
      double squaredScoreTerms) {
    static Sums of(double[] vector, int width) {
      int end = vector.length - SIZES;
      return new Sums(
          Arrays.copyOf(vector, end - width),
          Arrays.copyOfRange(vector, end - width, end),
          vector[end],
          vector[end + 1],
          vector[end + 2]);
    }
  }

  private static final int SIZES = 3;

  private final LocalExamples examples;
  private final Loss loss;
  private final double[] weights;
  private final double[] intercepts;
  private final CompensatedSums sums;
  private final Row row = new Row();

  CompensatedGradient(LocalExamples examples, Loss loss, double[] weights, double[] intercepts) {
    this.examples = examples;
    this.loss = loss;
    this.weights = weights;
    this.intercepts = intercepts;
    sums = new CompensatedSums(length(weights.length, loss.width()));
  }

  static int length(int dimension, int width) {
    return dimension + width + SIZES;
  }

  void add(int block, double[][] residuals) {
    Matrix matrix = examples.matrix();
    int width = loss.width();
    int sizes = weights.length + width;
    for (int i = 0; i < matrix.blockRows(block); i++) {
      matrix.copyRow(matrix.blockStart(block) + i, row);
      double weight = examples.weights(block)[i];
      double mass = weight * loss.cancellation();
      for (int k = 0; k < width; k++) {
        double residual = residuals[k][i];
        double terms = intercepts.length == 0 ? 0 : Math.abs(intercepts[k]);
        for (int p = 0; p < row.size(); p++) {
          int at = row.index(p) * width + k;
          sums.add(at, row.value(p) * residual);
          terms += Math.abs(row.value(p) * weights[at]);
        }
        sums.add(weights.length + k, residual);
        mass += Math.abs(residual);
        sums.add(sizes + 1, Math.abs(residual) * terms);
        sums.add(sizes + 2, weight * Math.pow((row.size() + 1) * terms, 2));
      }
      double square = 0;
      for (int p = 0; p < row.size(); p++) {
        square += row.value(p) * row.value(p);
      }
      sums.add(sizes, Math.sqrt(square) * mass);
    }
  }

  void writeTo(double[] vector) {
    Arrays.setAll(vector, sums::get);
  }
}
