package org.ugm.experiments.check;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Objective;
import org.ugm.api.PenaltyFunction;

/**
 * Keeps a check's points within the domain of an objective's penalty, outside which f need not
 * exist.
 */
final class Feasible {
  private final @Nullable PenaltyFunction penalty;

  Feasible(Objective objective) {
    penalty = objective.penalty().orElse(null);
  }

  double[] nearest(double[] x) {
    if (penalty == null || penalty.value(x) != Double.POSITIVE_INFINITY) {
      return x;
    }
    double[] projected = new double[x.length];
    penalty.prox(x, Double.MIN_NORMAL, projected);
    return projected;
  }

  /** A point near x that is off the domain's edge, as far as the domain has an inside. */
  double[] inside(double[] x) {
    if (penalty == null) {
      return x;
    }
    double[] centre = nearest(x);
    double[] above = nearest(Arrays.stream(centre).map(u -> u + 1).toArray());
    double[] below = nearest(Arrays.stream(centre).map(u -> u - 1).toArray());
    return IntStream.range(0, x.length).mapToDouble(i -> (above[i] + below[i]) / 2).toArray();
  }

  /** The direction, cut to what x has room for on both sides. */
  double[] cut(double[] x, double[] direction) {
    return penalty == null ? direction : cut(x, cut(x, direction, 1), -1);
  }

  private double[] cut(double[] x, double[] direction, int sign) {
    double[] end =
        nearest(
            IntStream.range(0, x.length).mapToDouble(i -> x[i] + sign * direction[i]).toArray());
    return IntStream.range(0, x.length).mapToDouble(i -> sign * (end[i] - x[i])).toArray();
  }
}
