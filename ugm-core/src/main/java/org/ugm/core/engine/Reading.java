package org.ugm.core.engine;

import org.ugm.core.linalg.Vectors;

/** A point with its value and gradient, in plain arrays. */
record Reading(double[] point, double value, double[] gradient) {
  Reading copy() {
    return new Reading(point.clone(), value, gradient.clone());
  }

  double gradientNorm() {
    return Vectors.norm(gradient);
  }

  boolean isFinite() {
    return Double.isFinite(value) && Double.isFinite(gradientNorm());
  }

  double slope(double[] direction) {
    return Vectors.dot(gradient, direction);
  }
}
