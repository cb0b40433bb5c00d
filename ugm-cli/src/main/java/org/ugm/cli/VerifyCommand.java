package org.ugm.cli;

import java.io.IOException;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ugm.api.InputException;
import org.ugm.api.Solver;
import org.ugm.core.io.Text;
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

  @Option(
      names = "--kappa",
      paramLabel = "LOW..HIGH",
      description = "For a solver, the range of condition numbers, or just one (default: 1..1e6).")
  private @Nullable String kappa;

  @Mixin private Console console;

  @Override
  public Integer call() throws IOException {
    Conformance outcome = check();
    if (console.json) {
      new Json()
          .put(
              "status",
              !outcome.passed() ? "failed" : outcome.lacksGuarantee() ? "untested" : "passed")
          .put("worstRatio", outcome.worstRatio())
          .put("seed", seed)
          .put("findings", outcome.lines())
          .put(
              "rates",
              outcome.rates().stream()
                  .map(
                      rate ->
                          new Json()
                              .put("kappa", rate.kappa())
                              .put("seen", rate.seen())
                              .put("claimed", rate.claimed()))
                  .toList())
          .writeTo(console.out());
    } else {
      outcome.lines().forEach(console.out()::println);
      printRates(outcome.rates());
      console.out().println(verdict(outcome));
    }
    return outcome.passed() ? Main.DONE : Main.FAILED;
  }

  private void printRates(List<Conformance.Rate> rates) {
    if (rates.isEmpty()) {
      return;
    }
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("kappa", "best rate that the samples allow", "claimed")));
    for (Conformance.Rate rate : rates) {
      rows.add(
          List.of(
              Text.number(rate.kappa(), 4),
              Text.number(rate.seen(), 7),
              rate.claimed().isPresent() ? Text.number(rate.claimed().getAsDouble(), 7) : "-"));
    }
    console.table(rows);
  }

  private String verdict(Conformance outcome) {
    if (!outcome.passed()) {
      return "Failed. To reproduce it, run the same command with --seed " + seed + ".";
    }
    return outcome.lacksGuarantee()
        ? "There was no guarantee to test, so this says nothing of convergence."
        : "Passed. This is evidence from samples, not proof.";
  }

  private Conformance checkOverRange(Solver found, String range) {
    String[] ends = range.split("\\.\\.|:", 2);
    try {
      return Conformance.ofSolver(
          found,
          parameters,
          seed,
          Double.parseDouble(ends[0]),
          Double.parseDouble(ends[ends.length - 1]));
    } catch (NumberFormatException e) {
      throw new InputException(
          "--kappa must be a number or a range such as 10..1e4 or 10:1e4, not '" + range + "'", e);
    }
  }

  private Conformance check() {
    if (Stream.of(solver, problem, loss, penalty).filter(Objects::nonNull).count() != 1) {
      throw new InputException(
          "give either --solver NAME, --problem NAME, --loss NAME or --penalty NAME");
    }
    if (solver != null) {
      Solver found = console.plugins().solver(solver);
      return kappa == null
          ? Conformance.ofSolver(found, parameters, seed)
          : checkOverRange(found, kappa);
    }
    if (kappa != null) {
      throw new InputException("--kappa is for --solver");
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
