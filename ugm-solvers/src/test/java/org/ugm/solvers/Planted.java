package org.ugm.solvers;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.ugm.api.FunctionObjective;
import org.ugm.api.Objective;
import org.ugm.api.PenaltyFunction;
import org.ugm.api.SeparablePenalty;

/**
 * A seeded convex function and penalty, built around a minimiser: the gradient there is set to
 * cancel a subgradient. Calls outside the penalty's domain are counted.
 */
final class Planted {
  /** The kinds of penalty. */
  enum Kind {
    BOUNDS,
    L1,
    BOTH,
    GROUPS,
    BALL
  }

  final double[] minimiser;
  final PenaltyFunction penalty;
  final double mu;
  final double smoothness;
  final double[] start;
  int calls;
  int strays;
  private final double[] tilt;
  private final double[][] rows;

  /** Values are of the size {@code height}, and coordinates of the size {@code width}. */
  Planted(Kind kind, long seed, double kappa, double height, double width) {
    Random random = new Random(seed);
    int size = 2 * random.nextInt(1, 9);
    mu = height / width / width;
    rows = new double[size][];
    double trace = 0;
    for (int i = 0; i < size; i++) {
      double length = Math.sqrt(mu * Math.pow(kappa, i / (size - 1.0)) / size);
      rows[i] = random.doubles(size, -length, length).toArray();
      trace += dot(rows[i], rows[i]);
    }
    smoothness = mu + trace;
    minimiser = random.doubles(size, -width, width).toArray();
    start = random.doubles(size, -3 * width, 3 * width).toArray();
    tilt = new double[size];
    double weight = height / width;
    penalty =
        switch (kind) {
          case GROUPS -> groups(random, weight);
          case BALL -> ball(weight / width);
          default ->
              separable(random, kind == Kind.BOUNDS ? 0 : weight, kind != Kind.L1, weight, width);
        };
  }

  private PenaltyFunction separable(
      Random random, double l1, boolean bounded, double push, double width) {
    double[] lower = new double[tilt.length];
    double[] upper = new double[tilt.length];
    for (int i = 0; i < tilt.length; i++) {
      minimiser[i] = random.nextInt(3) == 0 ? 0 : minimiser[i];
      tilt[i] = -l1 * (minimiser[i] == 0 ? random.nextDouble(-1, 1) : Math.signum(minimiser[i]));
      int place = bounded ? random.nextInt(6) : -1;
      lower[i] =
          minimiser[i]
              - (place == 0 || place == 2
                  ? 0
                  : place < 0 ? Double.POSITIVE_INFINITY : random.nextDouble(width));
      upper[i] =
          minimiser[i]
              + (place == 1 || place == 2
                  ? 0
                  : place < 0 || place == 5 ? Double.POSITIVE_INFINITY : random.nextDouble(width));
      // Some multipliers are zero, so that the bound only touches the minimiser.
      tilt[i] += place == 0 ? push * random.nextInt(3) : place == 1 ? -push * random.nextInt(3) : 0;
    }
    return SeparablePenalty.zero(tilt.length).withL1(l1).withBounds(lower, upper);
  }

  private PenaltyFunction groups(Random random, double weight) {
    for (int i = 0; i < tilt.length; i += 2) {
      double norm = Math.hypot(minimiser[i], minimiser[i + 1]);
      boolean zero = random.nextBoolean();
      for (int j = i; j < i + 2; j++) {
        tilt[j] = -weight * minimiser[j] / norm * (zero ? 0.7 : 1);
        minimiser[j] = zero ? 0 : minimiser[j];
      }
    }
    return new PenaltyFunction() {
      @Override
      public double value(double[] x) {
        return weight
            * IntStream.range(0, x.length / 2)
                .mapToDouble(i -> Math.hypot(x[2 * i], x[2 * i + 1]))
                .sum();
      }

      @Override
      public void prox(double[] x, double step, double[] result) {
        Arrays.setAll(
            result,
            i ->
                x[i]
                    * Math.max(
                        0,
                        1
                            - step
                                * weight
                                / Math.max(Double.MIN_NORMAL, Math.hypot(x[i], x[i ^ 1]))));
      }
    };
  }

  private PenaltyFunction ball(double multiplier) {
    double radius = Math.sqrt(dot(minimiser, minimiser));
    Arrays.setAll(tilt, i -> -multiplier * minimiser[i]);
    return new PenaltyFunction() {
      @Override
      public double value(double[] x) {
        return Math.sqrt(dot(x, x)) <= radius * (1 + 1e-15) ? 0 : Double.POSITIVE_INFINITY;
      }

      @Override
      public void prox(double[] x, double step, double[] result) {
        double factor = Math.min(1, radius / Math.sqrt(dot(x, x)));
        Arrays.setAll(result, i -> factor * x[i]);
      }
    };
  }

  double evaluate(double[] x, double[] gradient) {
    calls++;
    strays += Double.isFinite(penalty.value(x)) ? 0 : 1;
    return smooth(x, gradient);
  }

  private double smooth(double[] x, double[] gradient) {
    double[] error = new double[x.length];
    Arrays.setAll(error, i -> x[i] - minimiser[i]);
    Arrays.setAll(gradient, i -> tilt[i] + mu * error[i]);
    double value = dot(tilt, error) + mu / 2 * dot(error, error);
    for (double[] row : rows) {
      // Stiff on one side only, so that no quadratic model is exact.
      double score = dot(row, error);
      double slope = score > 0 ? score : score / 4;
      value += slope * score / 2;
      Arrays.setAll(gradient, i -> gradient[i] + slope * row[i]);
    }
    return value;
  }

  double gap(double[] x) {
    return smooth(x, new double[x.length]) + (penalty.value(x) - penalty.value(minimiser));
  }

  FunctionObjective objective() {
    return around(Objective.of(start.length, this::evaluate));
  }

  FunctionObjective around(FunctionObjective function) {
    return function.withPenalty(penalty).withStart(start);
  }

  private static double dot(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }
}
