package org.ugm.problems.newton;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Point;
import org.ugm.core.linalg.Vectors;
import org.ugm.problems.sums.RowSums;

/**
 * Shortens a Newton step until the objective falls. Where it must, the loss curves more further out
 * than at the point, as Huber's does, so later models are made stiffer, in Levenberg's way.
 */
final class StepSearch {
  private static final int MOST_TRIALS = 60;
  private static final double SUFFICIENT_DECREASE = 1e-4;
  // A shortened step must lose this share of its first slope, unless its bracket is this narrow.
  private static final double WOLFE = 0.7;
  private static final double NARROW = 0.02;
  // The relative error of a sum of very many terms; and a rise that the slopes may overrule.
  private static final double NOISE = 1e-13;
  private static final double PARDONABLE = 1e-9;
  // Each trial goes between these shares of the way to the last, which bounds the fit's errors.
  private static final double LEAST_SHARE = 0.1;
  private static final double GREATEST_SHARE = 0.5;
  // What a full step leaves of the stiffness; and the share of the real
  // curvature under which it goes.
  private static final double RELAXATION = 0.2;
  private static final double NEGLIGIBLE = 1e-3;

  // The current iterate's scores are on one, and a trial's on the other.
  private final Point[] points;
  private int spare;
  private long trials;
  private long lastTrial;
  private double stiffness;

  StepSearch(RowSums rows, int dimension) {
    points = new Point[] {rows.newPoint(dimension), rows.newPoint(dimension)};
  }

  static boolean isLower(double value, double other) {
    return value < other - NOISE * Math.abs(other);
  }

  /** Starts on a new working set, with so many evaluations to spend. */
  void begin(long mostTrials) {
    lastTrial = trials + Math.min(mostTrials, Integer.MAX_VALUE);
    for (Point point : points) {
      Arrays.fill(point.overwrite(), 0);
    }
  }

  long trials() {
    return trials;
  }

  /** The curvature that the next model should add to every row's. */
  double stiffness() {
    return stiffness;
  }

  /** A lower point on the way to the target, or null if none is found. */
  Subproblem.@Nullable Iterate towards(
      Subproblem problem, Subproblem.Iterate from, double[] target) {
    double[] step = new double[target.length];
    Vectors.subtract(target, from.x(), step);
    double[] gradient = problem.smoothGradient(from);
    double slope = problem.linearChange(from.x(), target, gradient);
    double value = problem.value(from);
    double low = 0;
    double high = 1;
    double share = 1;
    for (int tries = 0;
        tries < MOST_TRIALS && trials < lastTrial && Double.isFinite(slope);
        tries++) {
      trials++;
      Subproblem.Iterate trial =
          problem.evaluate(
              share == 1 ? target : between(problem, from.x(), step, share), points[spare]);
      double rise = problem.value(trial) - value;
      double[] change = problem.smoothGradient(trial);
      Vectors.subtract(change, gradient, change);
      double slopeChange = Vectors.dot(change, step);
      boolean lower =
          rise <= SUFFICIENT_DECREASE * share * slope + NOISE * Math.abs(value)
              || (rise <= PARDONABLE * Math.abs(value) && slope + slopeChange / 2 < 0);
      // A point short of where the loss starts to curve would give the same model again.
      if (lower && (slopeChange > -WOLFE * slope || high - share <= NARROW * share)) {
        adapt(problem, step, share, slope, slopeChange);
        spare = 1 - spare;
        return trial;
      }
      if (!(slope < 0)) {
        break;
      }
      low = lower ? share : low;
      high = lower ? high : share;
      share = low > 0 ? Math.sqrt(low * high) : shortened(share, rise, slope);
    }
    return null;
  }

  private static double shortened(double share, double rise, double slope) {
    double parabola = -slope * share / (2 * (rise - slope * share));
    return share * (parabola > LEAST_SHARE ? Math.min(GREATEST_SHARE, parabola) : LEAST_SHARE);
  }

  private static double[] between(Subproblem problem, double[] x, double[] step, double share) {
    double[] point = new double[x.length];
    for (int slot = 0; slot < x.length; slot++) {
      point[slot] =
          Math.max(
              problem.penalty.lower(slot),
              Math.min(problem.penalty.upper(slot), x[slot] + share * step[slot]));
    }
    return point;
  }

  private void adapt(
      Subproblem problem, double[] step, double share, double slope, double slopeChange) {
    if (share == 1 && stiffness == 0) {
      return;
    }
    double[] scaled = new double[step.length];
    Vectors.multiply(step, problem.sizes, scaled);
    double squares = Vectors.dot(scaled, scaled);
    if (share < 1) {
      // A share of what would have made the model's own step this short.
      stiffness = RELAXATION * (1 / share - 1) * -slope / squares;
    } else {
      stiffness *= RELAXATION;
    }
    boolean matters =
        Double.isFinite(stiffness) && (share < 1 || stiffness * squares > NEGLIGIBLE * slopeChange);
    stiffness = matters ? stiffness : 0;
  }
}
