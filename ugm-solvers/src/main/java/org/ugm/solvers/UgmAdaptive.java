package org.ugm.solvers;

import java.util.List;
import java.util.OptionalDouble;
import org.ugm.api.Parameter;
import org.ugm.api.Schedule;
import org.ugm.api.Setup;
import org.ugm.api.Solver;

/** Nesterov's q and θ, with L found by backtracking and μ estimated if it is not given. */
public final class UgmAdaptive implements Solver {
  private static final Parameter<String> MU =
      Parameter.choice(
          "mu",
          "whether the steps use the objective's mu, if it has one, or always an estimate",
          "declared",
          "estimated");

  @Override
  public String name() {
    return "ugm-adaptive";
  }

  @Override
  public String description() {
    return "fgm with L found by backtracking, and mu estimated if not given";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(MU);
  }

  @Override
  public boolean takesPenalties() {
    return true;
  }

  @Override
  public Schedule schedule(Setup setup) {
    boolean estimated = setup.arguments().get(MU).equals("estimated");
    return new AdaptiveSchedule(setup, estimated ? OptionalDouble.empty() : setup.knownMu());
  }
}
