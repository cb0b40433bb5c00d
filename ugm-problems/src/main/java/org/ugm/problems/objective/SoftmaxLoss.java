package org.ugm.problems.objective;

import java.util.Arrays;
import org.ugm.core.linalg.Vectors;

/** log Σ e^s − s[y], with each row's greatest score taken out so that nothing overflows. */
final class SoftmaxLoss extends Loss {
  private static final long serialVersionUID = 1;

  private final int classes;

  SoftmaxLoss(int classes) {
    this.classes = classes;
  }

  @Override
  public int width() {
    return classes;
  }

  @Override
  double curvatureBound() {
    return 0.5;
  }

  @Override
  double selfConcordance() {
    return 2;
  }

  @Override
  double cancellation() {
    return Math.sqrt(classes);
  }

  @Override
  double evaluate(Batch batch) {
    double[][] probabilities = batch.state;
    double[] greatest = batch.first;
    double[] total = batch.second;
    Arrays.fill(greatest, Double.NEGATIVE_INFINITY);
    for (double[] scores : batch.scores) {
      raise(greatest, scores);
    }
    Arrays.fill(total, -1);
    for (int k = 0; k < classes; k++) {
      Vectors.subtract(batch.scores[k], greatest, probabilities[k]);
      batch.kernels.exp(probabilities[k]);
      Vectors.axpy(1, probabilities[k], total);
    }
    double[] inverse = batch.bent[0];
    invert(total, inverse);
    for (int k = 0; k < classes; k++) {
      Vectors.multiply(probabilities[k], inverse, probabilities[k]);
      Vectors.multiply(probabilities[k], batch.weights, batch.residuals[k]);
    }
    batch.kernels.log1p(total);
    applyLabels(batch, greatest, total);
    return batch.kernels.dot(total, batch.weights);
  }

  private static void raise(double[] greatest, double[] scores) {
    for (int i = 0; i < scores.length; i++) {
      greatest[i] = Math.max(greatest[i], scores[i]);
    }
  }

  private static void invert(double[] totalLessOne, double[] inverse) {
    for (int i = 0; i < inverse.length; i++) {
      inverse[i] = 1 / (1 + totalLessOne[i]);
    }
  }

  private static void applyLabels(Batch batch, double[] greatest, double[] losses) {
    for (int i = 0; i < losses.length; i++) {
      int label = (int) batch.labels[i];
      batch.residuals[label][i] -= batch.weights[i];
      losses[i] += greatest[i] - batch.scores[label][i];
    }
  }

  @Override
  void secondDerivative(Batch batch, int k, int l, double[] out) {
    double[] left = batch.state[k];
    double[] right = batch.state[l];
    double[] weights = batch.weights;
    double same = k == l ? 1 : 0;
    for (int i = 0; i < out.length; i++) {
      out[i] = weights[i] * left[i] * (same - right[i]);
    }
  }

  @Override
  void hessianTimes(Batch batch, double[][] changes, double[][] out) {
    double[] mean = batch.first;
    Arrays.fill(mean, 0);
    for (int k = 0; k < classes; k++) {
      addProducts(batch.state[k], changes[k], mean);
    }
    for (int k = 0; k < classes; k++) {
      weighDeviations(batch.weights, batch.state[k], changes[k], mean, out[k]);
    }
  }

  private static void addProducts(double[] a, double[] b, double[] sums) {
    for (int i = 0; i < sums.length; i++) {
      sums[i] += a[i] * b[i];
    }
  }

  private static void weighDeviations(
      double[] weights, double[] probabilities, double[] changes, double[] mean, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = weights[i] * probabilities[i] * (changes[i] - mean[i]);
    }
  }
}
