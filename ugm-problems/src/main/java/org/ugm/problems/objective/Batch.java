package org.ugm.problems.objective;

import java.util.Arrays;
import org.ugm.core.linalg.Kernels;

/** One thread's lines for the loss on a block of rows. Padding rows have weight zero. */
final class Batch {
  final Kernels kernels;
  final double[][] residuals;
  final double[][] state;
  final double[][] shifted;
  final double[][] bent;
  final double[] first;
  final double[] second;
  final double[] ones;
  double[][] scores;
  double[] labels;
  double[] weights;

  Batch(Kernels kernels, int width, int length) {
    this.kernels = kernels;
    residuals = new double[width][length];
    state = new double[width][length];
    shifted = new double[width][length];
    bent = new double[width][length];
    first = new double[length];
    second = new double[length];
    ones = new double[length];
    Arrays.fill(ones, 1);
    scores = shifted;
    labels = ones;
    weights = ones;
  }

  double sum(double[] line) {
    return kernels.dot(line, ones);
  }

  double dot(double[][] a, double[][] b) {
    double sum = 0;
    for (int k = 0; k < a.length; k++) {
      sum += kernels.dot(a[k], b[k]);
    }
    return sum;
  }
}
