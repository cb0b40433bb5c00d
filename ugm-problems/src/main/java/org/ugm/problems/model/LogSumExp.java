package org.ugm.problems.model;

import java.util.Arrays;
import org.ugm.core.linalg.Kernels;

/** The exponentials and logarithms of a log loss, for a block of rows in vector instructions. */
final class LogSumExp {
  private LogSumExp() {}

  /**
   * For each row, how far the logarithm of the sum of the exponentials of its scores is above the
   * greatest. All are NaN for a model that is neither logistic nor softmax.
   *
   * @param products the scores without their intercepts
   */
  static double[] excess(Coefficients model, double[][] products, Kernels kernels) {
    double[] others = new double[products[0].length];
    switch (model.kind()) {
      case LOGISTIC -> {
        Arrays.setAll(others, i -> -Math.abs(products[0][i] + model.intercepts()[0]));
        kernels.exp(others);
      }
      case SOFTMAX -> sumOthers(products, model.intercepts(), kernels, others);
      default -> {
        Arrays.fill(others, Double.NaN);
        return others;
      }
    }
    kernels.log1p(others);
    return others;
  }

  private static void sumOthers(
      double[][] products, double[] intercepts, Kernels kernels, double[] sums) {
    double[] greatest = new double[sums.length];
    double[] terms = new double[sums.length];
    Arrays.fill(greatest, Double.NEGATIVE_INFINITY);
    for (int k = 0; k < products.length; k++) {
      for (int i = 0; i < sums.length; i++) {
        greatest[i] = Math.max(greatest[i], products[k][i] + intercepts[k]);
      }
    }
    // The greatest score's own term is exactly 1.
    Arrays.fill(sums, -1);
    for (int k = 0; k < products.length; k++) {
      for (int i = 0; i < sums.length; i++) {
        terms[i] = products[k][i] + intercepts[k] - greatest[i];
      }
      kernels.exp(terms);
      for (int i = 0; i < sums.length; i++) {
        sums[i] += terms[i];
      }
    }
  }
}
