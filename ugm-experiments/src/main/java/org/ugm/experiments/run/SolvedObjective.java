package org.ugm.experiments.run;

import org.ugm.api.InputException;
import org.ugm.api.Objective;
import org.ugm.api.Options;
import org.ugm.api.Progress;
import org.ugm.api.Result;
import org.ugm.api.Solver;
import org.ugm.api.Status;
import org.ugm.core.Ugm;
import org.ugm.core.io.Text;

/** An objective with its reference solution, the time that this took, and its prices. */
record SolvedObjective(
    Objective objective,
    double[] minimiser,
    Run.Optimum optimum,
    double seconds,
    WorkMeter.Prices prices) {
  /** Solves the objective far beyond the target with the default solver. */
  static SolvedObjective of(
      Objective objective, Solver reference, Options options, double smallestTarget) {
    Result best =
        Ugm.minimize(
            objective,
            reference,
            options
                .withSolver(reference.name())
                .withTolerance(Math.min(1e-16, 1e-4 * smallestTarget))
                .withMaxIterations(20_000));
    if (!best.status().isSuccess()
        && best.status() != Status.STALLED
        && best.status() != Status.MAX_ITERATIONS) {
      throw new InputException("no reference optimum: " + best.message());
    }
    boolean closedForm = objective.gap(best.point()).isPresent();
    // Where rounding forbids a finer certificate, one within the target itself has to do.
    double share = best.status() == Status.STALLED ? 1 : 0.01;
    if (!closedForm && best.gapBound().orElse(0) > share * smallestTarget) {
      throw new InputException(
          "the reference optimum is certified only to "
              + Text.number(best.gapBound().getAsDouble(), 2)
              + ", too coarse for the target "
              + smallestTarget);
    }
    return new SolvedObjective(
        objective,
        best.point(),
        new Run.Optimum(
            best.value(),
            best.gapBound().isPresent() ? best.gapBound().getAsDouble() : null,
            closedForm),
        best.solveSeconds(),
        WorkMeter.Prices.of(objective, best.point(), options));
  }

  double gap(Progress progress) {
    return optimum.closedForm()
        ? objective.gap(progress.x()).orElseThrow()
        : progress.value() - optimum.value();
  }
}
