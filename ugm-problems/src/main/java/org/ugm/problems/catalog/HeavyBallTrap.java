package org.ugm.problems.catalog;

import java.util.List;
import org.ugm.api.Arguments;
import org.ugm.api.Objective;
import org.ugm.api.Parameter;
import org.ugm.api.Problem;

/** Lessard, Recht and Packard's function of one variable, on which heavy ball cycles for ever. */
public final class HeavyBallTrap implements Problem {
  private static final Parameter<Double> START =
      Parameter.real("start", "the starting point").withDefault(3.3);

  @Override
  public String name() {
    return "heavy-ball-trap";
  }

  @Override
  public String description() {
    return "three quadratic pieces (mu = 1, L = 25) on which heavy ball cycles";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(START);
  }

  @Override
  public Objective objective(Arguments arguments) {
    return Objective.of(1, HeavyBallTrap::evaluate)
        .withMu(1)
        .withSmoothness(25)
        .withStart(arguments.get(START));
  }

  private static double evaluate(double[] point, double[] gradient) {
    double x = point[0];
    gradient[0] = x < 1 ? 25 * x : x < 2 ? x + 24 : 25 * x - 24;
    return x < 1 ? 12.5 * x * x : x < 2 ? 0.5 * x * x + 24 * x - 12 : 12.5 * x * x - 24 * x + 36;
  }
}
