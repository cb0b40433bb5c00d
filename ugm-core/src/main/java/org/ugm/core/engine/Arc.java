package org.ugm.core.engine;

import java.util.Arrays;
import org.ugm.api.Line;
import org.ugm.api.PenaltyFunction;
import org.ugm.api.Trial;
import org.ugm.core.linalg.Vectors;

/**
 * A line of a run with a penalty. It need not be straight, and it places its point by coordinates.
 */
abstract class Arc implements Line {
  private final ProximalIteration step;
  private final Sample moving;
  private double position = Double.NaN;

  Arc(ProximalIteration step, Sample moving) {
    this.step = step;
    this.moving = moving;
  }

  /** Writes the point at t. */
  abstract void write(double t, double[] point);

  /** The slope at t, given the point and the gradient there. */
  abstract double slope(double t, double[] point, double[] gradient);

  double position() {
    return position;
  }

  @Override
  public void moveTo(double t) {
    if (!equals(moving.placer) || t != position) {
      position = t;
      write(t, moving.overwrite());
      step.placed(moving);
      moving.placer = this;
    }
  }

  @Override
  public Trial at(double t) {
    return evaluate(t);
  }

  @Override
  public Trial evaluate(double t) {
    double[] gradient = gradient(t);
    return new Trial(moving.value, slope(t, point(), gradient), Double.NaN);
  }

  @Override
  public double[] gradient(double t) {
    moveTo(t);
    step.evaluate(moving);
    return moving.gradient.coordinates();
  }

  @Override
  public double[] point() {
    return moving.point.coordinates();
  }

  /** ⟨gradient, to − from⟩. */
  static double slopeBetween(double[] from, double[] to, double[] gradient) {
    double slope = 0;
    for (int i = 0; i < from.length; i++) {
      if (to[i] != from[i]) {
        slope += gradient[i] * (to[i] - from[i]);
      }
    }
    return slope;
  }

  /** The proximal gradient step of each length. */
  static final class Proximal extends Arc {
    private final Reading origin;
    private final PenaltyFunction penalty;
    private final double[] scratch;

    Proximal(ProximalIteration step, Sample moving, Reading origin, double[] scratch) {
      super(step, moving);
      this.origin = origin;
      this.scratch = scratch;
      penalty = step.domain().penalty();
    }

    @Override
    void write(double t, double[] point) {
      Vectors.combine(1, origin.point(), -t, origin.gradient(), t > 0 ? scratch : point);
      if (t > 0) {
        penalty.prox(scratch, t, point);
      }
    }

    @Override
    double slope(double t, double[] point, double[] gradient) {
      return t == 0 ? 0 : slopeBetween(origin.point(), point, gradient) / t;
    }
  }

  /** The straight line from + t·direction. */
  static final class Straight extends Arc {
    private final double[] from;
    private final double[] direction;

    Straight(ProximalIteration step, Sample moving, double[] from, double[] direction) {
      super(step, moving);
      this.from = from;
      this.direction = direction;
    }

    @Override
    void write(double t, double[] point) {
      Vectors.combine(1, from, t, direction, point);
    }

    @Override
    double slope(double t, double[] point, double[] gradient) {
      return Vectors.dot(gradient, direction);
    }
  }

  /** The straight line that is at one point for t = 0, and exactly at another for t = 1. */
  static final class Segment extends Arc {
    private final double[] from;
    private final double[] to;

    Segment(ProximalIteration step, Sample moving, double[] from, double[] to) {
      super(step, moving);
      this.from = from;
      this.to = to;
    }

    @Override
    void write(double t, double[] point) {
      if (t == 1) {
        System.arraycopy(to, 0, point, 0, to.length);
      } else {
        Arrays.setAll(point, i -> from[i] + t * (to[i] - from[i]));
      }
    }

    @Override
    double slope(double t, double[] point, double[] gradient) {
      return slopeBetween(from, to, gradient);
    }
  }
}
