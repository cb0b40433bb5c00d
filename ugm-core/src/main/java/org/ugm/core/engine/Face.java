package org.ugm.core.engine;

import java.util.Arrays;
import org.ugm.api.Oracle;
import org.ugm.api.Point;
import org.ugm.api.SeparablePenalty;
import org.ugm.api.Work;
import org.ugm.core.linalg.Vectors;

/**
 * F as a smooth function of some coordinates, for a separable penalty: the others are held, and
 * each |x| keeps the sign that it has or would take. Beyond a bound, where f may not be called, it
 * is continued by the parabola that it follows inside.
 */
final class Face implements Oracle {
  private final Iteration step;
  private final SeparablePenalty terms;
  private final double[] origin;
  private final int[] free;
  private final double[] signs;

  /** The face through a point, given f's reading there. */
  Face(Iteration step, SeparablePenalty terms, Reading at, int[] free) {
    this.step = step;
    this.terms = terms;
    this.free = free;
    origin = at.point();
    signs = Arrays.stream(free).mapToDouble(i -> sign(i, at.gradient()[i])).toArray();
  }

  private double sign(int i, double slope) {
    if (origin[i] != 0) {
      return Math.signum(origin[i]);
    }
    return slope + terms.slopeAbove(i, 0) < -(slope + terms.slopeBelow(i, 0)) ? 1 : -1;
  }

  /** The free coordinates of the point through which the face passes. */
  double[] start() {
    return Arrays.stream(free).mapToDouble(i -> origin[i]).toArray();
  }

  /** The whole point with these free coordinates. */
  double[] embed(double[] coordinates) {
    double[] point = origin.clone();
    for (int k = 0; k < free.length; k++) {
      point[free[k]] = coordinates[k];
    }
    return point;
  }

  /** The nearest point at which the face is F itself. */
  double[] confine(double[] point) {
    double[] inside = clamp(point);
    for (int k = 0; k < free.length; k++) {
      if (terms.l1(free[k]) > 0 && signs[k] * inside[free[k]] < 0) {
        inside[free[k]] = 0;
      }
    }
    return inside;
  }

  @Override
  public double evaluate(Point x, Point gradient) {
    double[] point = embed(x.coordinates());
    Reading smooth = continued(point);
    double[] slopes = gradient.overwrite();
    double rise = 0;
    for (int k = 0; k < free.length; k++) {
      int i = free[k];
      double l1 = signs[k] * terms.l1(i);
      slopes[k] = smooth.gradient()[i] + (l1 + terms.ridge(i) * point[i]);
      rise += (point[i] - origin[i]) * (l1 + terms.ridge(i) * (point[i] + origin[i]) / 2);
    }
    return smooth.value() + (terms.value(origin) + rise);
  }

  @Override
  public Work work() {
    return step.oracle().work();
  }

  private Reading continued(double[] point) {
    Reading edge = step.read(clamp(point));
    if (Arrays.equals(edge.point(), point) || !edge.isFinite()) {
      return edge;
    }
    double[] beyond = new double[point.length];
    Vectors.subtract(point, edge.point(), beyond);
    double share = 1;
    for (int i : free) {
      share = Math.min(share, (terms.upper(i) - terms.lower(i)) / Math.abs(beyond[i]));
    }
    Reading mirror = step.readNearest(edge.point(), -share, beyond);
    double[] gradient = new double[point.length];
    Vectors.subtract(edge.gradient(), mirror.gradient(), gradient);
    Vectors.combine(1, edge.gradient(), 1 / share, gradient, gradient);
    double rise = (edge.slope(beyond) + Vectors.dot(gradient, beyond)) / 2;
    return new Reading(point, mirror.isFinite() ? edge.value() + rise : mirror.value(), gradient);
  }

  private double[] clamp(double[] point) {
    double[] inside = new double[point.length];
    Arrays.setAll(inside, i -> Math.max(terms.lower(i), Math.min(terms.upper(i), point[i])));
    return inside;
  }
}
