package org.ugm.core.engine;

import org.jspecify.annotations.Nullable;
import org.ugm.api.Line;
import org.ugm.api.Oracle;
import org.ugm.api.Point;
import org.ugm.core.linalg.Vectors;

/** A point with room for its value and gradient. */
final class Sample {
  final Point point;
  final Point gradient;
  double value;
  double gradientNormSquared;
  double gradientNorm;

  /** The line that last placed the point, if one did. */
  @Nullable Line placer;

  /** The penalty's value at the point, if it has been asked for; else NaN. */
  double penalty = Double.NaN;

  /** The norm of the least subgradient, likewise. */
  double residual = Double.NaN;

  private final Oracle oracle;
  private final Budget budget;
  private boolean evaluated;

  Sample(Oracle oracle, Budget budget, int dimension) {
    this.oracle = oracle;
    this.budget = budget;
    point = oracle.newPoint(dimension);
    gradient = oracle.newPoint(dimension);
  }

  void moveTo(double a, Point u, double b, Point v) {
    point.combine(a, u, b, v);
    forget();
  }

  /** Moves to bare coordinates, so that the next evaluation rests on nothing cached. */
  void moveTo(double[] coordinates) {
    System.arraycopy(coordinates, 0, overwrite(), 0, coordinates.length);
  }

  /** The coordinates, for the caller to move the point by. */
  double[] overwrite() {
    forget();
    return point.overwrite();
  }

  private void forget() {
    placer = null;
    evaluated = false;
    penalty = Double.NaN;
  }

  boolean isEvaluated() {
    return evaluated;
  }

  /** Does nothing if the point has not moved since the last call. */
  void evaluate() {
    if (!evaluated) {
      budget.requireOne();
      accept(oracle.evaluate(point, gradient));
      if (Double.isFinite(value)) {
        budget.notePrice();
      }
    }
  }

  /** Takes the value that goes with the gradient just written. */
  void accept(double found) {
    value = found;
    residual = Double.NaN;
    gradientNormSquared = Vectors.dot(gradient.coordinates(), gradient.coordinates());
    gradientNorm = Vectors.norm(gradient.coordinates(), gradientNormSquared);
    evaluated = true;
  }

  /** Whether the point carries more than its coordinates. What it carries may have drifted. */
  boolean isCached() {
    return point.getClass() != Point.class;
  }

  boolean isFinite() {
    return Double.isFinite(value) && Double.isFinite(gradientNorm);
  }

  /** A live view. */
  Reading reading() {
    return new Reading(point.coordinates(), value, gradient.coordinates());
  }
}
