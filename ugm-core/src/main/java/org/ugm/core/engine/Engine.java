package org.ugm.core.engine;

import org.ugm.api.InputException;
import org.ugm.api.Objective;
import org.ugm.api.Options;
import org.ugm.api.Oracle;
import org.ugm.api.Result;
import org.ugm.api.Schedule;
import org.ugm.api.Solver;

/** The one iteration loop. A schedule chooses; {@link Iteration} moves; {@link Judge} stops. */
public final class Engine {
  private Engine() {}

  /** Runs a solver to its end. */
  public static Result run(Objective objective, Solver solver, Options options) {
    Clock clock = new Clock();
    Constants constants = new Constants(objective, solver, options);
    double[] start = options.start().orElseGet(objective::start);
    if (start.length != objective.dimension()) {
      throw new InputException(
          "the starting point has "
              + start.length
              + " coordinates, but the objective has "
              + objective.dimension());
    }
    Schedule schedule = solver.schedule(constants);
    try (Oracle oracle = objective.open(options)) {
      Iteration step = new Iteration(oracle, constants, start);
      Judge judge = new Judge(step, schedule, constants, options, clock);
      Recorder recorder = new Recorder(options.trace());
      clock.endSetup();
      step.begin();
      Verdict verdict;
      while ((verdict = judge.assess()) == null) {
        double seconds = clock.solveSeconds();
        schedule.cautiousStep(step);
        double q = schedule.q(step);
        step.average(q, q == 1 ? 1 : schedule.mu(step));
        double theta = schedule.theta(step);
        recorder.record(step, q, theta, seconds);
        step.advance(theta);
      }
      recorder.record(step, Double.NaN, Double.NaN, clock.solveSeconds());
      return recorder.result(verdict, step, solver.name(), clock);
    }
  }
}
