package org.ugm.solvers;

import org.ugm.api.Schedule;
import org.ugm.api.Setup;
import org.ugm.api.Solver;

/** Nesterov's q and θ, with L found by backtracking and μ estimated if it is not given. */
public final class UgmAdaptive implements Solver {
  @Override
  public String name() {
    return "ugm-adaptive";
  }

  @Override
  public String description() {
    return "fgm with L found by backtracking, and mu estimated if not given";
  }

  @Override
  public boolean takesPenalties() {
    return true;
  }

  @Override
  public Schedule schedule(Setup setup) {
    return new AdaptiveSchedule(setup);
  }
}
