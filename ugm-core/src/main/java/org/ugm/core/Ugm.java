package org.ugm.core;

import java.util.List;
import org.ugm.api.InputException;
import org.ugm.api.Objective;
import org.ugm.api.Options;
import org.ugm.api.Result;
import org.ugm.api.SmoothFunction;
import org.ugm.api.Solver;
import org.ugm.core.engine.Engine;

/**
 * Minimises functions.
 *
 * <pre>{@code
 * Result result = Ugm.minimize((x, g) -> {
 *   g[0] = 2 * (x[0] - 3);
 *   return (x[0] - 3) * (x[0] - 3);
 * }, new double[1]);
 * }</pre>
 *
 * <p>Runs share no state, so any number may go on at once. A run that fails to converge returns a
 * result that says so; only faulty input throws, as an {@link InputException}.
 */
public final class Ugm {
  private Ugm() {}

  /** Minimises a bare function with the default solver. {@code start} is not modified. */
  public static Result minimize(SmoothFunction function, double[] start) {
    return minimize(Objective.of(start.length, function), Options.defaults().withStart(start));
  }

  /** Minimises with the default options. */
  public static Result minimize(Objective objective) {
    return minimize(objective, Options.defaults());
  }

  /** Minimises with the solver that the options name, found on the module path or class path. */
  public static Result minimize(Objective objective, Options options) {
    return minimize(objective, Plugins.installed().solver(options.solver()), options);
  }

  /** Minimises with this solver, whichever the options name. */
  public static Result minimize(Objective objective, Solver solver, Options options) {
    if (objective.penalty().isPresent() && !solver.takesPenalties()) {
      throw refusal(solver);
    }
    return Engine.run(objective, solver, options);
  }

  private static InputException refusal(Solver solver) {
    List<String> able =
        Plugins.installed().all(Solver.class).stream()
            .filter(Solver::takesPenalties)
            .map(Solver::name)
            .toList();
    return new InputException(
        "the solver "
            + solver.name()
            + " does not take a penalty, such as L1 or bounds"
            + (able.isEmpty() ? "" : "; use one that does: " + String.join(", ", able)));
  }
}
