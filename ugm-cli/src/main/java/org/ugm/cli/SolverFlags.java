package org.ugm.cli;

import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Arguments;
import org.ugm.api.Options;
import org.ugm.api.Solver;
import org.ugm.core.Plugins;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** How one run is made and when it stops, and what is said of it afterwards. */
final class SolverFlags {
  @Option(
      names = "--solver",
      paramLabel = "NAME",
      description = "The method (default: auto). See 'ugm list'.")
  private String solver = Options.defaults().solver();

  @Option(names = "-S", paramLabel = "key=value", description = "A parameter of the solver.")
  private Map<String, String> parameters = new LinkedHashMap<>();

  @Option(
      names = "--tol",
      paramLabel = "GAP",
      description =
          "Stop when f - f* <= GAP is certified (default: 1e-8; for a regression, 1e-8 of the loss"
              + " without features); 0 turns this off.")
  private @Nullable Double tolerance;

  @Option(
      names = "--grad-tol",
      paramLabel = "NORM",
      description = "Stop when the gradient's norm is at most NORM.")
  private @Nullable Double gradientTolerance;

  @Option(names = "--target", paramLabel = "VALUE", description = "Stop when f <= VALUE.")
  private @Nullable Double target;

  @Mixin private BudgetFlags budget;

  @Option(
      names = "--max-eval",
      paramLabel = "N",
      description = "Stop before gradients and line-search trials together pass this count.")
  private @Nullable Long maxEvaluations;

  @Option(names = "--trace", paramLabel = "FILE.csv", description = "Write a row for each iterate.")
  @Nullable Path trace;

  @Mixin private MachineFlags machine;

  /** The solver, with its parameters checked before any data is read. */
  Solver solver(Plugins plugins) {
    Solver found = plugins.solver(solver);
    found.check(Arguments.of(found, parameters));

    return found;
  }

  Options options() {
    Options options = machine.options().withSolver(solver, parameters).withTrace(trace != null);
    options = tolerance == null ? options : options.withTolerance(tolerance);
    options =
        gradientTolerance == null ? options : options.withGradientTolerance(gradientTolerance);
    options = target == null ? options : options.withTarget(target);
    options =
        budget.maxIterations == null ? options : options.withMaxIterations(budget.maxIterations);
    options = maxEvaluations == null ? options : options.withMaxEvaluations(maxEvaluations);
    return budget.maxTime().map(options::withMaxTime).orElse(options);
  }
}
