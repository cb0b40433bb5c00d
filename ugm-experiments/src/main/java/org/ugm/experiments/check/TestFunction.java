package org.ugm.experiments.check;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.SplittableRandom;
import org.jspecify.annotations.Nullable;
import org.ugm.api.FunctionObjective;
import org.ugm.api.Objective;

/**
 * A seeded function whose minimum is 0 at a known point: a sum of convex functions of one variable,
 * each flat at zero, in reflected coordinates. Its value is therefore the gap, with no
 * cancellation.
 */
final class TestFunction {
  /** The shapes of the one-variable parts. */
  enum Family {
    QUADRATIC,
    PIECEWISE_QUADRATIC,
    LOGISTIC
  }

  /** Returns the value at u and writes the derivative to {@code slope[at]}. */
  private interface Part {
    double evaluate(double u, double[] slope, int at);
  }

  // Above the share of those terms that a solver may take for noise, as Step.valueNoise gives it.
  private static final double CANCELLATION = 1e-12;

  final double[] minimiser;
  final FunctionObjective objective;
  final Family family;
  final double kappa;

  /** How far a value may be from the gap: with a penalty, it is a difference of larger terms. */
  final double valueNoise;

  private final @Nullable TestPenalty penalty;
  private final double[] mirror;
  private final List<Part> parts = new ArrayList<>();

  /**
   * With a penalty, a linear term cancels one of its subgradients, so the minimum is still 0 at a
   * known point.
   */
  TestFunction(Family family, double kappa, long seed, boolean penalised) {
    this.family = family;
    this.kappa = kappa;
    SplittableRandom random = new SplittableRandom(seed);
    int size = family == Family.QUADRATIC ? random.nextInt(2, 12) : random.nextInt(1, 8);
    double mu = Math.pow(10, random.nextInt(-2, 3));
    double smoothness = mu * kappa;
    minimiser = random.doubles(size, -1, 1).toArray();
    mirror = random.doubles(size, -1, 1).toArray();
    for (int i = 0; i < size; i++) {
      parts.add(
          switch (family) {
            case QUADRATIC ->
                pieces(
                    new double[0],
                    new double[0],
                    i == 0 ? mu : i == 1 ? smoothness : mu * Math.pow(kappa, random.nextDouble()),
                    0);
            case PIECEWISE_QUADRATIC -> {
              boolean steepFirst = random.nextBoolean();
              yield pieces(
                  knots(random),
                  knots(random),
                  steepFirst ? smoothness : mu,
                  steepFirst ? mu : smoothness);
            }
            case LOGISTIC -> softplus(mu, 4 * (smoothness - mu), random.nextDouble(-4, 4));
          });
    }
    // Coordinates of very different sizes let now the flat and now the steep parts dominate.
    double[] start =
        random
            .doubles(size, -1, 1)
            .map(u -> u * Math.pow(10, random.nextDouble(-2, 1.5)))
            .toArray();
    penalty =
        penalised
            ? TestPenalty.at(minimiser, mu * Math.pow(kappa, random.nextDouble()), random)
            : null;
    reflect(start);
    Arrays.setAll(start, i -> start[i] + minimiser[i]);
    FunctionObjective smooth =
        Objective.of(size, this::evaluate).withMu(mu).withSmoothness(smoothness).withStart(start);
    objective = penalty == null ? smooth : smooth.withPenalty(penalty.function());
    valueNoise =
        penalty == null
            ? 0
            : CANCELLATION
                * (penalty.function().value(minimiser)
                    + Arrays.stream(penalty.subgradient()).map(Math::abs).sum());
  }

  private double evaluate(double[] x, double[] gradient) {
    Arrays.setAll(gradient, i -> x[i] - minimiser[i]);
    reflect(gradient);
    double value = 0;
    for (int i = 0; i < x.length; i++) {
      value += parts.get(i).evaluate(gradient[i], gradient, i);
    }
    reflect(gradient);
    if (penalty != null) {
      value -= penalty.function().value(minimiser);
      for (int i = 0; i < x.length; i++) {
        value -= penalty.subgradient()[i] * (x[i] - minimiser[i]);
        gradient[i] -= penalty.subgradient()[i];
      }
    }
    return value;
  }

  private void reflect(double[] vector) {
    double along = 0;
    double length = 0;
    for (int i = 0; i < vector.length; i++) {
      along += mirror[i] * vector[i];
      length += mirror[i] * mirror[i];
    }
    for (int i = 0; i < vector.length; i++) {
      vector[i] -= 2 * along / length * mirror[i];
    }
  }

  private static double[] knots(SplittableRandom random) {
    return random
        .doubles(random.nextInt(4), -2, 1)
        .map(exponent -> Math.pow(10, exponent))
        .sorted()
        .toArray();
  }

  /** The curvature switches between two values at each knot, going out from zero on each side. */
  private static Part pieces(double[] left, double[] right, double first, double second) {
    return (u, slope, at) -> {
      double[] knots = u < 0 ? left : right;
      double value = 0;
      double derivative = 0;
      double reached = 0;
      for (int piece = 0; reached < Math.abs(u); piece++) {
        double end = piece < knots.length ? Math.min(knots[piece], Math.abs(u)) : Math.abs(u);
        double rise = (piece % 2 == 0 ? first : second) * (end - reached);
        value += (derivative + rise / 2) * (end - reached);
        derivative += rise;
        reached = end;
      }
      slope[at] = Math.signum(u) * derivative;
      return value;
    };
  }

  /** μu²/2, plus a multiple of log(1 + e^(u + shift)) less its tangent at zero. */
  private static Part softplus(double mu, double weight, double shift) {
    double p = 1 / (1 + Math.exp(-shift));
    double variance = p * (1 - p);
    return (u, slope, at) -> {
      double growth = Math.expm1(Math.min(u, 50));
      // Near zero the closed form cancels, so its series stands in.
      double excess =
          Math.abs(u) < 1e-3
              ? variance
                  * u
                  * u
                  * (0.5
                      + u
                          * ((1 - 2 * p) / 6
                              + u
                                  * (1 - 6 * variance + u * (1 - 2 * p) * (1 - 12 * variance) / 5)
                                  / 24))
              : Math.log1p(p * growth) + Math.max(0, u - 50) - p * u;
      slope[at] = mu * u + weight * variance * growth / (1 + p * growth);
      return mu / 2 * u * u + weight * excess;
    };
  }

  @Override
  public String toString() {
    return "a "
        + family.name().toLowerCase(Locale.ROOT).replace('_', ' ')
        + " function with n = "
        + minimiser.length
        + ", mu = "
        + objective.mu().getAsDouble()
        + ", kappa = "
        + kappa
        + (penalty == null ? "" : ", penalised by " + penalty.name());
  }
}
