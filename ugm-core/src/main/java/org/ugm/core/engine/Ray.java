package org.ugm.core.engine;

import java.util.function.Consumer;
import org.ugm.api.Line;
import org.ugm.api.Point;
import org.ugm.api.Trial;
import org.ugm.core.linalg.Vectors;

/** A line that moves one sample. It puts off each move until someone needs the coordinates. */
final class Ray implements Line {
  private final Iteration step;
  private final Point origin;
  private final Point direction;
  private final double sign;
  private final Sample moving;
  private final Consumer<Ray> onMove;
  private double position = Double.NaN;
  private double placedAt = Double.NaN;

  /** The line origin + t·sign·direction. */
  Ray(
      Iteration step,
      Point origin,
      double sign,
      Point direction,
      Sample moving,
      Consumer<Ray> onMove) {
    this.step = step;
    this.origin = origin;
    this.sign = sign;
    this.direction = direction;
    this.moving = moving;
    this.onMove = onMove;
  }

  @Override
  public void moveTo(double t) {
    position = t;
    onMove.accept(this);
  }

  @Override
  public Trial at(double t) {
    moveTo(t);
    step.budget().requireOne();
    return step.oracle()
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
    if (!equals(moving.placer) || placedAt != position) {
      moving.moveTo(1, origin, sign * position, direction);
      moving.placer = this;
      placedAt = position;
    }
  }
}
