package org.ugm.benchmarks.soak;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.ugm.api.Arguments;
import org.ugm.api.Objective;
import org.ugm.api.Options;
import org.ugm.api.Oracle;
import org.ugm.api.Point;
import org.ugm.api.Problem;
import org.ugm.benchmarks.soak.judge.DiagonalReference;
import org.ugm.benchmarks.soak.judge.Reference;
import org.ugm.core.Plugins;
import org.ugm.core.Ugm;

/** The problem {@code quadratic} with a drawn spectrum. */
final class DiagonalQuadratic implements Subject {
  private static final List<String> SPECTRA =
      List.of("geometric", "u-shaped", "central", "low", "high");

  private final Objective objective;

  DiagonalQuadratic(Dice dice) {
    int size = dice.chance(0.03) ? dice.between(513, 1500) : dice.between(1, 30);
    double mu = dice.ordinary() ? dice.powerOfTen(-2, 0) : dice.powerOfTen(-14, 4);
    double kappa = dice.powerOfTen(0, dice.ordinary() ? 2 : 14);
    Problem problem = Plugins.installed().problem("quadratic");
    objective =
        problem.objective(
            Arguments.of(
                problem,
                Map.of(
                    "spectrum", dice.note("spectrum", dice.oneOf(SPECTRA)),
                    "n", dice.note("n", size),
                    "mu", dice.note("mu", mu),
                    "L", dice.note("L", mu * kappa),
                    "seed", dice.between(0, 1_000_000))));
  }

  @Override
  public int dimension() {
    return objective.dimension();
  }

  @Override
  public List<String> newtonSteps() {
    return List.of("newton-cg");
  }

  @Override
  public List<Answer> solve(Options options) {
    return List.of(new Answer(Ugm.minimize(objective, options), reference()));
  }

  /** The problem draws its own b, which the gradient at zero gives back without rounding. */
  private Reference reference() {
    try (Oracle oracle = objective.open(Options.defaults().withThreads(1))) {
      Point gradient = oracle.newPoint(dimension());
      oracle.evaluate(oracle.newPoint(dimension()), gradient);
      return new DiagonalReference(
          objective.spectrum().orElseThrow(),
          Arrays.stream(gradient.coordinates()).map(slope -> -slope).toArray());
    }
  }
}
