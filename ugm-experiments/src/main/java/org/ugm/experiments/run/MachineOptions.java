package org.ugm.experiments.run;

import java.util.List;
import org.ugm.api.InputException;
import org.ugm.api.Options;

/** Keeps an experiment's options to the machine, since a kept run is named by nothing else. */
final class MachineOptions {
  private MachineOptions() {}

  /** Refuses options that set more than the back end and the threads. */
  static Options require(Options options) {
    if (!allElse(options).equals(allElse(Options.defaults()))) {
      throw new InputException(
          "an experiment's Options may set only the back end and the threads; set solvers, budgets"
              + " and targets in the study");
    }
    return options;
  }

  private static List<Object> allElse(Options options) {
    return List.of(
        options.solver(),
        options.solverParameters(),
        options.start().isPresent(),
        options.tolerance(),
        options.gradientTolerance(),
        options.target(),
        options.maxIterations(),
        options.maxEvaluations(),
        options.maxTime(),
        options.listener(),
        options.trace());
  }
}
