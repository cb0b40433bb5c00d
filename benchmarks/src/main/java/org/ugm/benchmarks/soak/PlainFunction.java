package org.ugm.benchmarks.soak;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.core.DD;
import org.ugm.api.FunctionObjective;
import org.ugm.api.Objective;
import org.ugm.api.Options;
import org.ugm.benchmarks.soak.judge.Bowl;
import org.ugm.benchmarks.soak.judge.Bowl.Profile;
import org.ugm.core.Ugm;

/** A {@link Bowl} as a careful user would write it in doubles, with its true constants. */
final class PlainFunction implements Subject {
  // cosh t magnifies the rounding of t by t, and overflows at 710.
  private static final double FURTHEST_COSH_START = 30;
  // Covers the rounding of the sum that makes L.
  private static final double SMOOTHNESS_MARGIN = 1 + 1e-14;

  private final Bowl bowl;

  PlainFunction(Bowl bowl) {
    this.bowl = bowl;
  }

  static Bowl draw(Dice dice) {
    Profile profile = dice.note("profile", dice.oneOf(List.of(Profile.values())));
    int size = dice.note("n", dice.between(1, 10));
    double mu = dice.note("mu", dice.ordinary() ? dice.powerOfTen(-1, 1) : dice.powerOfTen(-14, 4));
    int decades = dice.note("decades", dice.between(0, dice.ordinary() ? 1 : 12));
    // A height of zero makes μ sharp.
    double[] heights =
        Dice.vector(
            size, () -> dice.chance(0.2) ? 0 : mu * dice.powerOfTen(0, decades) * dice.uniform());
    double coupling = dice.variant("coupled", 0.4) ? mu * dice.powerOfTen(0, decades) : 0;
    double reach =
        dice.hardship("far-minimiser", 0.4) ? dice.note("at", dice.powerOfTen(1, 12)) : 1;
    double[] centre = Dice.vector(size, () -> reach * dice.gaussian());
    double nudge = dice.variant("between-doubles", 0.5) ? dice.uniform() : 0;
    double offset =
        dice.hardship("large-offset", 0.4)
            ? dice.powerOfTen(1, 14) * dice.gaussian()
            : dice.chance(0.5) ? 0 : dice.gaussian();
    return new Bowl(
        profile,
        mu,
        heights,
        coupling,
        centre,
        Arrays.stream(centre).map(value -> nudge * Math.ulp(value)).toArray(),
        dice.note("offset", offset));
  }

  @Override
  public int dimension() {
    return bowl.centre().length;
  }

  @Override
  public List<String> newtonSteps() {
    return List.of();
  }

  @Override
  public boolean hasSmoothness() {
    return bowl.profile() == Profile.SQUARE || bowl.profile() == Profile.HYPERBOLA;
  }

  @Override
  public double[] start(Dice dice, double distance) {
    if (bowl.profile() != Profile.COSH) {
      return Subject.super.start(dice, distance);
    }
    double reach = Math.min(Math.max(1, distance), FURTHEST_COSH_START);
    return Arrays.stream(bowl.centre()).map(at -> at + reach * (2 * dice.uniform() - 1)).toArray();
  }

  @Override
  public List<Answer> solve(Options options) {
    FunctionObjective objective = withConstants(Objective.of(dimension(), this::evaluate));
    return List.of(new Answer(Ugm.minimize(objective, options), bowl));
  }

  FunctionObjective withConstants(FunctionObjective bare) {
    FunctionObjective objective = bare.withMu(bowl.mu());
    if (hasSmoothness()) {
      double tallest = Arrays.stream(bowl.heights()).max().orElseThrow();
      objective =
          objective.withSmoothness((bowl.mu() + tallest + 4 * bowl.coupling()) * SMOOTHNESS_MARGIN);
    }
    return objective;
  }

  double evaluate(double[] x, double[] gradient) {
    double sum = 0;
    DD previous = DD.ZERO;
    for (int i = 0; i < x.length; i++) {
      // Neighbours that were rounded first would cancel to far more than a few ulps.
      DD exact = DD.ofDifference(x[i], bowl.centre()[i]).subtract(bowl.nudge()[i]);
      double t = exact.doubleValue();
      sum += bowl.mu() / 2 * t * t + bowl.heights()[i] * height(t);
      gradient[i] = bowl.mu() * t + bowl.heights()[i] * slope(t);
      if (i > 0) {
        double stretch = exact.subtract(previous).doubleValue();
        sum += bowl.coupling() / 2 * stretch * stretch;
        gradient[i] += bowl.coupling() * stretch;
        gradient[i - 1] -= bowl.coupling() * stretch;
      }
      previous = exact;
    }
    return bowl.offset() + sum;
  }

  private double height(double t) {
    return switch (bowl.profile()) {
      case SQUARE -> t * t / 2;
      case HYPERBOLA -> t * t / (Math.sqrt(1 + t * t) + 1);
      case QUARTIC -> t * t * t * t / 4;
      case COSH -> {
        double half = StrictMath.sinh(t / 2);
        yield 2 * half * half;
      }
    };
  }

  private double slope(double t) {
    return switch (bowl.profile()) {
      case SQUARE -> t;
      case HYPERBOLA -> t / Math.sqrt(1 + t * t);
      case QUARTIC -> t * t * t;
      case COSH -> StrictMath.sinh(t);
    };
  }
}
