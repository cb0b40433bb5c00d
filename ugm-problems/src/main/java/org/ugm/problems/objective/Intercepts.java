package org.ugm.problems.objective;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Point;
import org.ugm.api.Trial;
import org.ugm.core.linalg.Cholesky;
import org.ugm.core.linalg.Spans;
import org.ugm.core.linalg.Vectors;
import org.ugm.problems.sums.MomentSums;
import org.ugm.problems.sums.Moments;
import org.ugm.problems.sums.Place;
import org.ugm.problems.sums.RowSums;

/**
 * Minimises the loss over the unpenalised intercepts, by Newton's method on cached scores. What is
 * left is λ-strongly convex in the weights, so every solver and the certificate apply unchanged.
 */
final class Intercepts {
  /**
   * The best intercepts for some weights, and the loss along the direction with them kept best.
   *
   * @param values the intercepts
   * @param trial the summed loss with its slope and curvature
   * @param changes how the intercepts move along the direction
   * @param moments the sums behind these
   */
  record Best(double[] values, Trial trial, double[] changes, Moments moments) {}

  // Bounds on the Newton decrement, per unit of weight, before a last step that squares the error.
  static final double FOR_GRADIENT = 1e-14;
  static final double FOR_TRIAL = 1e-10;

  private static final int MOST_STEPS = 500;
  // A trust region on the scores: a loss's curvature may be quite another a few units away.
  private static final double FIRST_RADIUS = 4;
  private static final double GROWTH = 3;
  private static final double SHRINKAGE = 4;
  private static final double SUFFICIENT_DECREASE = 0.01;
  // The relative error of the loss, a sum of very many terms.
  private static final double LOSS_NOISE = 1e-13;
  // Some tens of ulps, which keep a Hessian definite where the loss has none left.
  private static final double RIDGE = 1e-14;
  private static final double RIDGE_GROWTH = 100;
  // A mean loss under this has small units, as for tiny targets, and accuracy is relative to it.
  private static final double SMALL_LOSS = 1e-3;
  // Far up an exponential, every Newton step is as long as the last. After so many they double.
  private static final int EQUAL_STEPS = 3;
  private static final double NEARLY_EQUAL = 0.9;
  // Beyond this, an offset leaves a score less than six digits.
  private static final double FARTHEST_RETREAT = 1e10;

  private final RowSums rows;
  private final int count;
  // Whether the loss ignores a shift of all the intercepts.
  private final boolean gaugeFree;
  private final double totalWeight;
  private final double[] columnMeans;
  // With the features centred the best intercepts barely move, so this is a good first guess.
  private final double[] centred;

  /** With a count of zero there are none, and this only passes the sums on. */
  Intercepts(RowSums rows, int count, boolean gaugeFree, double totalWeight, double[] columnMeans) {
    this.rows = rows;
    this.count = count;
    this.gaugeFree = gaugeFree && count > 0;
    this.totalWeight = totalWeight;
    this.columnMeans = columnMeans;
    centred = new double[count];
  }

  boolean exist() {
    return count > 0;
  }

  /** Hears that these are about the best intercepts for these weights. */
  void expect(double[] weights, double[] values) {
    Vectors.combine(1, values, 1, meanScores(weights), centred);
  }

  /** About the best intercepts for these weights, going by the last that were found. */
  double[] guess(double[] weights) {
    double[] values = new double[count];
    Vectors.subtract(centred, meanScores(weights), values);
    return values;
  }

  double[] newtonStep(Moments moments) {
    return response(moments, moments.gradient());
  }

  /** The move of the intercepts that undoes this change in their derivatives. */
  double[] response(Moments moments, double[] change) {
    return solved(factor(moments), change);
  }

  Best solve(Point x, @Nullable Point direction, double t, double accuracy) {
    double[] meanScores = meanScores(x.coordinates());
    if (direction != null) {
      Vectors.axpy(t, meanScores(direction.coordinates()), meanScores);
    }
    double[] values = new double[count];
    Vectors.subtract(centred, meanScores, values);
    Moments moments = moments(x, direction, t, values);
    // A line search that meets an overflow only needs to hear of it.
    if (!Double.isFinite(moments.loss()) && count == 1 && t == 0) {
      moments = retreat(x, direction, values, moments);
    }
    // Rounding the scores hides a shorter step than this.
    double resolution = Math.ulp(Arrays.stream(values).map(Math::abs).max().orElse(0));
    double radius = Math.max(FIRST_RADIUS, FIRST_RADIUS * resolution);
    double lastDecrement = Double.POSITIVE_INFINITY;
    double lastStep = Double.POSITIVE_INFINITY;
    int equalSteps = 0;
    for (int steps = 0; steps < MOST_STEPS && Double.isFinite(moments.loss()); steps++) {
      double[][] factor = factor(moments);
      double[] step = solved(factor, moments.gradient());
      double decrement = -Vectors.dot(moments.gradient(), step);
      double length = Arrays.stream(step).map(Math::abs).max().orElse(0);
      if (isSettled(decrement, lastDecrement, moments.loss(), accuracy) && length <= radius) {
        Vectors.axpy(1, step, values);
        return best(values, meanScores, moments, step, factor);
      }
      lastDecrement = decrement;
      boolean equal = count == 1 && step[0] / lastStep >= NEARLY_EQUAL && length <= radius;
      equalSteps = equal ? equalSteps + 1 : 0;
      lastStep = count == 1 ? step[0] : 0;
      double stride = Math.scalb(1.0, Math.max(0, equalSteps - EQUAL_STEPS));
      double share = Math.min(stride, radius / length);
      double[] candidate = values.clone();
      Vectors.axpy(share, step, candidate);
      if (Arrays.equals(candidate, values)) {
        break;
      }
      Moments there = moments(x, direction, t, candidate);
      double required = SUFFICIENT_DECREASE * Math.min(1, share) * decrement;
      if (there.loss() <= moments.loss() + LOSS_NOISE * Math.abs(moments.loss()) - required) {
        values = candidate;
        moments = there;
        radius = Math.max(radius, GROWTH * share * length);
      } else {
        radius = share * length / SHRINKAGE;
        equalSteps = 0;
      }
    }
    // The best found will do: the certificate measures what they leave undone.
    return best(values, meanScores, moments, new double[count], factor(moments));
  }

  private boolean isSettled(double decrement, double last, double loss, double accuracy) {
    // Huge scores carry rounding errors that no intercept can undo.
    boolean small = decrement <= accuracy * Math.max(totalWeight, Math.abs(loss));
    // A loss may also be small because its terms cancel, and then the decrement stops falling.
    return small
        && (count != 1 || decrement <= accuracy * Math.abs(loss) / SMALL_LOSS || decrement >= last);
  }

  /**
   * Moves the one intercept, by ever longer steps both ways, to where the loss is finite. A large
   * offset can make an exponential overflow at the first guess.
   */
  private Moments retreat(Point x, @Nullable Point direction, double[] values, Moments here) {
    for (double step = -FIRST_RADIUS; Math.abs(step) < FARTHEST_RETREAT; step *= -2) {
      double[] candidate = {values[0] + step};
      Moments there = moments(x, direction, 0, candidate);
      if (Double.isFinite(there.loss())) {
        values[0] = candidate[0];
        return there;
      }
    }
    return here;
  }

  /** The answer, where the moments were taken a Newton step before these values. */
  private Best best(
      double[] values, double[] meanScores, Moments moments, double[] step, double[][] factor) {
    if (gaugeFree) {
      // Of all the equally good intercepts, scikit-learn and MLlib report those that sum to zero.
      double mean = Arrays.stream(values).average().orElseThrow();
      Arrays.setAll(values, k -> values[k] - mean);
    }
    if (Double.isFinite(moments.loss())) {
      Vectors.combine(1, values, 1, meanScores, centred);
    }
    double[] changes = solved(factor, moments.mixed());
    return new Best(
        values,
        new Trial(
            moments.loss() + Vectors.dot(moments.gradient(), step) / 2,
            moments.slope() + Vectors.dot(moments.mixed(), step),
            moments.curvature() + Vectors.dot(moments.mixed(), changes)),
        changes,
        moments);
  }

  /** What {@link #factor} adds to the diagonal, which is more than the error in the Hessian. */
  double ridge(Moments moments) {
    return RIDGE * (moments.trace() + totalWeight / 10);
  }

  /** The Cholesky factor of the Hessian in the intercepts, made definite. */
  double[][] factor(Moments moments) {
    // This gives a curvature to the common shift, if the loss has none there.
    double gauge = gaugeFree ? moments.trace() / count / count : 0;
    double[][] lower = new double[count][count];
    for (double ridge = ridge(moments); Double.isFinite(ridge); ridge *= RIDGE_GROWTH) {
      for (int k = 0; k < count; k++) {
        for (int l = 0; l <= k; l++) {
          lower[k][l] = moments.hessian(k, l) + gauge + (k == l ? ridge : 0);
        }
      }
      if (Cholesky.factor(lower)) {
        break;
      }
    }
    return lower;
  }

  private static double[] solved(double[][] factor, double[] gradient) {
    double[] step = new double[gradient.length];
    Vectors.scale(-1, gradient, step);
    Cholesky.solve(factor, step);
    return step;
  }

  private Moments moments(Point x, @Nullable Point direction, double t, double[] values) {
    return rows.sum(new MomentSums(count), new Place(x, direction, t, values));
  }

  private double[] meanScores(double[] weights) {
    return count == 0
        ? new double[0]
        : Spans.sums(columnMeans.length * count, (from, to) -> meanScores(weights, from, to));
  }

  /** The terms of the features whose first weight is in this range. */
  private double[] meanScores(double[] weights, int from, int to) {
    double[] means = new double[count];
    if (count == 1) {
      // The common case, with its sum in a register.
      double sum = 0;
      for (int j = from; j < to; j++) {
        sum += columnMeans[j] * weights[j];
      }
      means[0] = sum;
      return means;
    }
    for (int j = -Math.floorDiv(-from, count); j * count < to; j++) {
      for (int k = 0; k < count; k++) {
        means[k] += columnMeans[j] * weights[j * count + k];
      }
    }
    return means;
  }
}
