package org.ugm.cli;

import java.io.IOException;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ugm.api.InputException;
import org.ugm.experiments.Conformance;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

@Command(
    description =
        "Test a solver's guarantee, a problem's gradient and constants, a loss or a penalty.",
    footerHeading = "%nExamples:%n",
    footer = {"  ugm verify --solver ugm-3", "  ugm verify --problem logistic -P data=train.txt"})
final class VerifyCommand implements Callable<Integer> {
  @Option(names = "--solver", paramLabel = "NAME", description = "The solver to test.")
  private @Nullable String solver;

  @Option(names = "--problem", paramLabel = "NAME", description = "The problem to test.")
  private @Nullable String problem;

  @Option(names = "--loss", paramLabel = "NAME", description = "The loss to test.")
  private @Nullable String loss;

  @Option(names = "--penalty", paramLabel = "NAME", description = "The penalty to test.")
  private @Nullable String penalty;

  @Option(
      names = {"-P", "-S", "-R"},
      paramLabel = "key=value",
      description = "A parameter of what is tested.")
  private Map<String, String> parameters = new LinkedHashMap<>();

  @Option(
      names = "--seed",
      paramLabel = "N",
      description = "Draws the test functions and points (default: 1).")
  private long seed = 1;

  @Mixin private Console console;

  @Override
  public Integer call() throws IOException {
    Conformance outcome = check();
    if (console.json) {
      new Json()
          .put("status", outcome.passed() ? "passed" : "failed")
          .put("worstRatio", outcome.worstRatio())
          .put("seed", seed)
          .put("findings", outcome.lines())
          .writeTo(console.out());
    } else {
      outcome.lines().forEach(console.out()::println);
      console
          .out()
          .println(
              outcome.passed()
                  ? "Passed. This is evidence from samples, not proof."
                  : "Failed. To reproduce it, run the same command with --seed " + seed + ".");
    }
    return outcome.passed() ? Main.DONE : Main.FAILED;
  }

  private Conformance check() {
    if (Stream.of(solver, problem, loss, penalty).filter(Objects::nonNull).count() != 1) {
      throw new InputException(
          "give either --solver NAME, --problem NAME, --loss NAME or --penalty NAME");
    }
    if (solver != null) {
      return Conformance.ofSolver(console.plugins().solver(solver), parameters, seed);
    }
    if (penalty != null) {
      return Conformance.ofPenalty(console.plugins().penalty(penalty), parameters, seed);
    }
    return problem != null
        ? Conformance.ofProblem(console.plugins().problem(problem), parameters, seed)
        : Conformance.ofLoss(
            console.plugins().loss(Objects.requireNonNull(loss)), parameters, seed);
  }
}
