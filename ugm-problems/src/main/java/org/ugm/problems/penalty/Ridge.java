package org.ugm.problems.penalty;

import org.ugm.api.Point;
import org.ugm.api.Trial;
import org.ugm.core.linalg.Vectors;

/** The penalty (λ/2)‖W‖². It is smooth, so it is added to the loss's own values and derivatives. */
public record Ridge(double lambda) {
  public double value(double[] weights) {
    return lambda / 2 * Vectors.dot(weights, weights);
  }

  /** gradient ← scale·gradient + the penalty's. As points, they keep their cached scores. */
  public void addGradient(double scale, Point gradient, Point x) {
    gradient.combine(scale, gradient, lambda, x);
  }

  /** product ← scale·product + the penalty's Hessian times the vector. */
  public void addProduct(double scale, double[] product, double[] vector) {
    Vectors.combine(scale, product, lambda, vector, product);
  }

  public double slope(double[] x, double[] direction) {
    return lambda * Vectors.dot(x, direction);
  }

  /** The loss's trial at x + t·direction, with the penalty added. */
  public Trial addTo(Trial loss, double[] x, double[] direction, double t) {
    double slope = slope(x, direction);
    double curvature = slope(direction, direction);
    return new Trial(
        loss.value() + value(x) + t * (slope + t / 2 * curvature),
        loss.slope() + slope + t * curvature,
        loss.curvature() + curvature);
  }

  /** The second derivative in one weight. There are no mixed ones. */
  public double curvature(int index) {
    return lambda;
  }
}
