package org.ugm.solvers;

import java.util.List;
import org.ugm.api.Guarantee;
import org.ugm.api.Parameter;
import org.ugm.api.Schedule;
import org.ugm.api.Setup;
import org.ugm.api.Solver;

/** Nesterov's fast gradient method. */
public final class FastGradient implements Solver {
  private static final Parameter<Double> L_FACTOR =
      Parameter.real("L-factor", "overstates L, to show what a poor constant costs")
          .where(factor -> factor >= 1, "a number in [1, inf)")
          .withDefault(1.0);
  private static final Parameter<Double> MU_FACTOR =
      Parameter.real("mu-factor", "understates mu, to show what a poor constant costs")
          .where(factor -> factor > 0 && factor <= 1, "a number in (0, 1]")
          .withDefault(1.0);

  @Override
  public String name() {
    return "fgm";
  }

  @Override
  public String description() {
    return "Nesterov's fast gradient method";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(L_FACTOR, MU_FACTOR);
  }

  @Override
  public boolean takesPenalties() {
    return true;
  }

  @Override
  public Schedule schedule(Setup setup) {
    double over = setup.arguments().get(L_FACTOR);
    double under = setup.arguments().get(MU_FACTOR);
    if (over != 1 || under != 1) {
      return new LooseSchedule(over * setup.smoothness(), under * setup.mu());
    }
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
