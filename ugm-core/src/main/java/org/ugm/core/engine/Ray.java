package org.ugm.core.engine;

import org.ugm.api.Line;
import org.ugm.api.Oracle;
import org.ugm.api.Point;
import org.ugm.api.Trial;
import org.ugm.core.linalg.Vectors;

/** A line that moves one sample. It puts off each move until someone needs the coordinates. */
final class Ray implements Line {
  private final Oracle oracle;
  private final Point origin;
  private final Point direction;
  private final double sign;
  private final Sample moving;
  private double position = Double.NaN;
  private boolean placed;

  /** The line origin + t·sign·direction. */
  Ray(Oracle oracle, Point origin, double sign, Point direction, Sample moving) {
    this.oracle = oracle;
    this.origin = origin;
    this.sign = sign;
    this.direction = direction;
    this.moving = moving;
  }

  @Override
  public void moveTo(double t) {
    if (t != position) {
      position = t;
      placed = false;
    }
  }

  @Override
  public Trial at(double t) {
    moveTo(t);
    return oracle
        .probe(origin, direction, sign * t)
        .map(trial -> new Trial(trial.value(), sign * trial.slope(), trial.curvature()))
        .orElseGet(() -> evaluate(t));
  }

  @Override
  public Trial evaluate(double t) {
    double slope = sign * Vectors.dot(gradient(t), direction.coordinates());
    return new Trial(moving.value, slope, Double.NaN);
  }

  @Override
  public double[] gradient(double t) {
    moveTo(t);
    place();
    moving.evaluate();
    return moving.gradient.coordinates();
  }

  @Override
  public double[] point() {
    place();
    return moving.point.coordinates();
  }

  double position() {
    return position;
  }

  void place() {
    if (!placed) {
      moving.moveTo(1, origin, sign * position, direction);
      placed = true;
    }
  }
}
