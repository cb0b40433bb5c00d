package org.ugm.core.engine;

import java.util.Optional;
import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Curvature;
import org.ugm.api.Line;
import org.ugm.api.Oracle;
import org.ugm.api.Point;
import org.ugm.api.Setup;
import org.ugm.api.Step;
import org.ugm.core.linalg.Vectors;

/** The three sequences x, y and z. Their storage is made once and then rotated. */
final class SmoothIteration extends Iteration {
  private final Point z;
  private Sample x;
  private Sample y;
  private Sample next;
  private Sample previous;
  private @Nullable Point direction;
  private @Nullable Point difference;

  private @Nullable Ray cautiousLine;
  private @Nullable Ray mixLine;
  private boolean differenceIsCurrent;

  SmoothIteration(Oracle oracle, Setup setup, OptionalLong maxEvaluations, double[] start) {
    super(oracle, setup, maxEvaluations, start.length);
    x = newSample();
    y = newSample();
    next = newSample();
    z = oracle.newPoint(start.length);
    previous = x;
    x.moveTo(start);
  }

  @Override
  void begin() {
    x.evaluate();
    restart();
  }

  @Override
  void average(double q, double mu) {
    if (q != 1) {
      z.combine(q, z, 1 - q, x.point);
      z.combine(1, z, -(1 - q) / mu, x.gradient);
      differenceIsCurrent = false;
    }
  }

  @Override
  void advance(double theta) {
    Point cautious = placedY();
    boolean atY = theta == Double.POSITIVE_INFINITY;
    if (mixLine != null && !atY && Step.thetaAt(mixLine.position()) == theta) {
      mixLine.place();
    } else if (!atY) {
      next.moveTo(theta / (1 + theta), cautious, 1 / (1 + theta), z);
    }
    Sample arrived = atY ? y : next;
    arrived.evaluate();
    previous = x;
    x = arrived;
    y = atY ? previous : y;
    next = atY ? next : previous;
    cautiousLine = null;
    mixLine = null;
    differenceIsCurrent = false;
    countIteration();
  }

  @Override
  void jumpTo(double[] point) {
    Sample arrived = spare();
    arrived.moveTo(point);
    arrived.evaluate();
    replaceSpare(x);
    x = arrived;
    previous = x;
    restart();
  }

  @Override
  Sample current() {
    return x;
  }

  @Override
  Sample previous() {
    return previous;
  }

  @Override
  public double value() {
    return x.value;
  }

  @Override
  public double gradientNorm() {
    return x.gradientNorm;
  }

  @Override
  public double gradientNormSquared() {
    return x.gradientNormSquared;
  }

  @Override
  public double distanceSquared() {
    double[] d = difference().coordinates();
    return Vectors.dot(d, d);
  }

  @Override
  public double slope() {
    budget().requireOne();
    return oracle()
        .slope(z, difference())
        .orElseGet(
            () -> new Ray(this, z, 1, difference(), spare(), line -> {}).evaluate(0).slope());
  }

  @Override
  public double[] x() {
    return x.point.coordinates();
  }

  @Override
  public double[] gradient() {
    return x.gradient.coordinates();
  }

  @Override
  public double[] y() {
    return placedY().coordinates();
  }

  @Override
  public double[] z() {
    return z.coordinates();
  }

  @Override
  public Line descent() {
    return cautiousLine(-1, x.gradient);
  }

  @Override
  public Line along(double[] vector) {
    if (direction == null) {
      direction = oracle().newPoint(x().length);
    }
    Vectors.copy(vector, direction.overwrite());
    return cautiousLine(1, direction);
  }

  @Override
  public Line mix() {
    mixLine = new Ray(this, placedY(), -1, difference(), next, line -> {});
    return mixLine;
  }

  @Override
  public void restart() {
    z.assign(x.point);
    differenceIsCurrent = false;
  }

  @Override
  public Optional<Curvature> curvature() {
    return oracle().curvature(x.point);
  }

  private Line cautiousLine(double sign, Point along) {
    return new Ray(this, x.point, sign, along, y, this::movedY);
  }

  private void movedY(Ray line) {
    cautiousLine = line;
    differenceIsCurrent = false;
  }

  private Point placedY() {
    if (cautiousLine == null) {
      throw new IllegalStateException(
          "y has no place yet: the cautious step must move along a line");
    }
    cautiousLine.place();
    return y.point;
  }

  /** The vector y − z. */
  private Point difference() {
    if (difference == null) {
      difference = oracle().newPoint(x().length);
    }
    if (!differenceIsCurrent) {
      difference.combine(1, placedY(), -1, z);
      differenceIsCurrent = true;
    }
    return difference;
  }
}
