package org.ugm.experiments.check;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.ugm.api.PenaltyFunction;
import org.ugm.api.SeparablePenalty;

/**
 * A seeded penalty, with a subgradient of it at a point.
 *
 * @param name what it is, for a counterexample
 * @param function the penalty
 * @param subgradient one of its subgradients at the point
 */
record TestPenalty(String name, PenaltyFunction function, double[] subgradient) {
  private static final int KINDS = 4;

  /** Draws one of about this weight, and moves some of the point's coordinates onto its kinks. */
  static TestPenalty at(double[] point, double weight, SplittableRandom random) {
    return switch (random.nextInt(KINDS)) {
      case 0 -> separable("L1", point, weight, 0, 0, random);
      case 1 -> separable("bounds", point, 0, 0, weight, random);
      case 2 -> separable("an elastic net and bounds", point, weight, weight, weight, random);
      default -> norm(point, weight, random);
    };
  }

  private static TestPenalty separable(
      String name, double[] point, double l1, double ridge, double push, SplittableRandom random) {
    double[] lower = new double[point.length];
    double[] upper = new double[point.length];
    double[] subgradient = new double[point.length];
    for (int i = 0; i < point.length; i++) {
      point[i] = random.nextInt(3) == 0 ? 0 : point[i];
      int side = push > 0 ? random.nextInt(-1, 2) : 0;
      double room = push > 0 ? Math.pow(10, random.nextDouble(-1, 2)) : Double.POSITIVE_INFINITY;
      lower[i] = side < 0 ? point[i] : point[i] - room;
      upper[i] = side > 0 ? point[i] : point[i] + room;
      subgradient[i] =
          l1 * (point[i] == 0 ? random.nextDouble(-1, 1) : Math.signum(point[i]))
              + ridge * point[i]
              + side * push * random.nextDouble();
    }
    return new TestPenalty(
        name,
        SeparablePenalty.zero(point.length).withL1(l1).withRidge(ridge).withBounds(lower, upper),
        subgradient);
  }

  private static TestPenalty norm(double[] point, double weight, SplittableRandom random) {
    boolean atKink = random.nextInt(3) == 0;
    double factor = (atKink ? random.nextDouble() : 1) * weight / Norm.of(point);
    double[] subgradient = Arrays.stream(point).map(u -> factor * u).toArray();
    if (atKink) {
      Arrays.fill(point, 0);
    }
    return new TestPenalty("the Euclidean norm", new Norm(weight), subgradient);
  }

  /** A penalty that is not separable. */
  private record Norm(double weight) implements PenaltyFunction {
    static double of(double[] x) {
      return Math.sqrt(Arrays.stream(x).map(u -> u * u).sum());
    }

    @Override
    public double value(double[] x) {
      return weight * of(x);
    }

    @Override
    public void prox(double[] x, double step, double[] result) {
      double norm = of(x);
      double factor = norm > step * weight ? 1 - step * weight / norm : 0;
      Arrays.setAll(result, i -> factor * x[i]);
    }
  }
}
