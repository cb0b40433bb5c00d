package org.ugm.core.engine;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Curvature;
import org.ugm.api.Line;
import org.ugm.api.Oracle;
import org.ugm.api.Point;
import org.ugm.api.Setup;
import org.ugm.api.Step;
import org.ugm.core.linalg.Vectors;

/** The three sequences x, y and z. Their storage is made once and then rotated. */
final class Iteration implements Step {
  private final Oracle oracle;
  private final Setup setup;
  private final Point z;
  private Sample x;
  private Sample y;
  private Sample next;
  private Sample previous;
  private @Nullable Point direction;
  private @Nullable Point difference;
  private @Nullable Sample spare;
  private @Nullable Ray cautiousLine;
  private @Nullable Ray mixLine;
  private boolean differenceIsCurrent;

  private int index;

  Iteration(Oracle oracle, Setup setup, double[] start) {
    this.oracle = oracle;
    this.setup = setup;
    x = new Sample(oracle, start.length);
    y = new Sample(oracle, start.length);
    next = new Sample(oracle, start.length);
    z = oracle.newPoint(start.length);
    previous = x;
    System.arraycopy(start, 0, x.point.overwrite(), 0, start.length);
  }

  void begin() {
    x.evaluate();
    restart();
  }

  /** z ← q·z + (1 − q)(x − g/μ). */
  void average(double q, double mu) {
    if (q != 1) {
      z.combine(q, z, 1 - q, x.point);
      z.combine(1, z, -(1 - q) / mu, x.gradient);
      differenceIsCurrent = false;
    }
  }

  /** x ← (θ·y + z)/(1 + θ), and its gradient. */
  void advance(double theta) {
    Point cautious = placedY();
    previous = x;
    if (theta == Double.POSITIVE_INFINITY) {
      x = y;
      y = previous;
    } else {
      if (mixLine != null && Step.thetaAt(mixLine.position()) == theta) {
        mixLine.place();
      } else {
        next.moveTo(theta / (1 + theta), cautious, 1 / (1 + theta), z);
      }
      x = next;
      next = previous;
    }
    cautiousLine = null;
    mixLine = null;
    differenceIsCurrent = false;
    index++;
    x.evaluate();
  }

  Oracle oracle() {
    return oracle;
  }

  Sample current() {
    return x;
  }

  /** The iterate before this one; intact until the schedule is next called. */
  Sample previous() {
    return previous;
  }

  /** Scratch space for evaluations that are no part of the sequences. */
  Sample spare() {
    if (spare == null) {
      spare = new Sample(oracle, x().length);
    }
    return spare;
  }

  @Override
  public int index() {
    return index;
  }

  @Override
  public Setup setup() {
    return setup;
  }

  @Override
  public double value() {
    return x.value;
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
    return oracle
        .slope(z, difference())
        .orElseGet(() -> new Ray(oracle, z, 1, difference(), spare()).evaluate(0).slope());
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
      direction = oracle.newPoint(x().length);
    }
    System.arraycopy(vector, 0, direction.overwrite(), 0, x().length);
    return cautiousLine(1, direction);
  }

  @Override
  public Line mix() {
    mixLine = new Ray(oracle, placedY(), -1, difference(), next);
    return mixLine;
  }

  @Override
  public void restart() {
    z.assign(x.point);
    differenceIsCurrent = false;
  }

  @Override
  public Optional<Curvature> curvature() {
    return oracle.curvature(x.point);
  }

  private Line cautiousLine(double sign, Point along) {
    cautiousLine = new Ray(oracle, x.point, sign, along, y);
    differenceIsCurrent = false;
    return cautiousLine;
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
      difference = oracle.newPoint(x().length);
    }
    if (!differenceIsCurrent) {
      difference.combine(1, placedY(), -1, z);
      differenceIsCurrent = true;
    }
    return difference;
  }
}
