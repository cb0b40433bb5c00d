package org.ugm.problems.sums;

import java.util.stream.IntStream;

/**
 * The weighted loss with its derivatives along a direction and in the intercepts.
 *
 * @param gradient the derivatives in the intercepts
 * @param mixed the derivatives of those along the direction
 * @param triangle the lower triangle of the Hessian in the intercepts, row after row
 */
public record Moments(
    double loss,
    double slope,
    double curvature,
    double[] gradient,
    double[] mixed,
    double[] triangle) {
  public double hessian(int k, int l) {
    return triangle[k * (k + 1) / 2 + l];
  }

  public double trace() {
    return IntStream.range(0, gradient.length).mapToDouble(k -> hessian(k, k)).sum();
  }
}
