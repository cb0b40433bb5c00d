package org.ugm.solvers;

import org.ugm.api.Guarantee;
import org.ugm.api.Schedule;
import org.ugm.api.Setup;
import org.ugm.api.Solver;

/** Nesterov's fast gradient method. */
public final class FastGradient implements Solver {
  @Override
  public String name() {
    return "fgm";
  }

  @Override
  public String description() {
    return "Nesterov's fast gradient method";
  }

  @Override
  public boolean takesPenalties() {
    return true;
  }

  @Override
  public Schedule schedule(Setup setup) {
    if (setup.penalty().isPresent() && setup.knownMu().isEmpty()) {
      return new RestartedSchedule();
    }
    double root = Math.sqrt(setup.kappa());
    double q = 1 - 1 / root;
    return Schedule.constant(
        q,
        root,
        setup.penalty().isEmpty()
            ? Guarantee.lyapunovF(1, q)
            : Guarantee.contraction(
                "F - F* + (mu/2)|z - x*|^2",
                state -> state.gap() + state.mu() / 2 * state.averageErrorSquared(),
                q));
  }
}
