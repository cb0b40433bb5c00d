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
final class Iteration implements Step {
  private final Oracle oracle;
  private final Setup setup;
  private final Budget budget;
  private final Noise noise;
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

  Iteration(Oracle oracle, Setup setup, OptionalLong maxEvaluations, double[] start) {
    this.oracle = oracle;
    this.setup = setup;
    noise = new Noise(setup.knownMu().orElse(0));
    budget = new Budget(oracle, maxEvaluations);
    x = new Sample(oracle, budget, start.length);
    y = new Sample(oracle, budget, start.length);
    next = new Sample(oracle, budget, start.length);
    z = oracle.newPoint(start.length);
    previous = x;
    x.moveTo(start);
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
    index++;
  }

  /** Puts another point in the place of x, evaluated afresh, and drops the momentum. */
  void jumpTo(double[] point) {
    Sample arrived = spare();
    arrived.moveTo(point);
    arrived.evaluate();
    spare = x;
    x = arrived;
    previous = x;
    restart();
  }

  /** Evaluates afresh at from + t·along, outside the sequences. */
  Reading read(double[] from, double t, double[] along) {
    double[] point = new double[from.length];
    Vectors.combine(1, from, t, along, point);
    return read(point);
  }

  /** Evaluates afresh at a point outside the sequences. */
  Reading read(double[] point) {
    Sample sample = spare();
    sample.moveTo(point);
    sample.evaluate();
    return new Reading(point, sample.value, sample.gradient.coordinates().clone());
  }

  Oracle oracle() {
    return oracle;
  }

  Budget budget() {
    return budget;
  }

  Noise noise() {
    return noise;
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
      spare = new Sample(oracle, budget, x().length);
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
  public double valueNoise() {
    return noise.ofValue(x.value);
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
    budget.requireOne();
    return oracle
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
      direction = oracle.newPoint(x().length);
    }
    System.arraycopy(vector, 0, direction.overwrite(), 0, x().length);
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
    return oracle.curvature(x.point);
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
      difference = oracle.newPoint(x().length);
    }
    if (!differenceIsCurrent) {
      difference.combine(1, placedY(), -1, z);
      differenceIsCurrent = true;
    }
    return difference;
  }
}
