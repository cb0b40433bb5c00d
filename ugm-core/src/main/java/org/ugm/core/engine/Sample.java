package org.ugm.core.engine;

import org.ugm.api.Oracle;
import org.ugm.api.Point;
import org.ugm.core.linalg.Vectors;

/** A point with room for its value and gradient. */
final class Sample {
  final Point point;
  final Point gradient;
  double value;
  double gradientNormSquared;
  private final Oracle oracle;
  private boolean evaluated;

  Sample(Oracle oracle, int dimension) {
    this.oracle = oracle;
    point = oracle.newPoint(dimension);
    gradient = oracle.newPoint(dimension);
  }

  void moveTo(double a, Point u, double b, Point v) {
    point.combine(a, u, b, v);
    evaluated = false;
  }

  /** Does nothing if the point has not moved since the last call. */
  void evaluate() {
    if (!evaluated) {
      value = oracle.evaluate(point, gradient);
      gradientNormSquared = Vectors.dot(gradient.coordinates(), gradient.coordinates());
      evaluated = true;
    }
  }

  double gradientNorm() {
    return Math.sqrt(gradientNormSquared);
  }

  boolean isFinite() {
    return Double.isFinite(value) && Double.isFinite(gradientNormSquared);
  }
}
