package org.ugm.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ugm.core.io.Text;
import org.ugm.experiments.Proof;
import org.ugm.experiments.WorstCase;
import org.ugm.experiments.proof.RatePlane;

/** What {@code prove} prints. */
record ProofSummary(Console console) {
  private static final int DIGITS = 9;

  /** Returns whether it is proved. */
  boolean print(Proof proof, @Nullable Path written) throws IOException {
    if (console.json) {
      new Json()
          .put("status", proof.isProved() ? "proved" : "failed")
          .put("message", proof.message())
          .put("solver", proof.solver().orElse(null))
          .put("kappa", proof.kappa())
          .put("q", proof.q())
          .put("theta", proof.theta())
          .put("schedule", proof.schedule())
          .put("rate", proof.rate())
          .put("claimedRate", proof.claimedRate())
          .put("quadraticRate", proof.quadraticRate())
          .put("lyapunov", proof.lyapunovFunction().orElse(null))
          .writeTo(console.out());
      return proof.isProved();
    }
    console.field(
        "solver",
        proof.solver().orElse("not among the plugins, so this is about the schedule below alone"));
    console.field("kappa", number(proof.kappa()));
    console.field("schedule", proof.schedule());
    console.field(
        "rate",
        proof.rate().isPresent() ? Text.number(proof.rate().getAsDouble(), 15) : "none below 1");
    console.field(
        "claimed",
        proof.claimedRate().isPresent()
            ? number(proof.claimedRate().getAsDouble())
                + " (only rates are compared; 'ugm verify' tests the claim's own quantity)"
            : proof.solver().isEmpty() ? "unknown" : "nothing that gives a rate on all functions");
    console.field("on quadratics", number(proof.quadraticRate()));
    proof
        .lyapunovFunction()
        .ifPresent(
            formula -> {
              console.field("V", formula);
              console.field(
                  "",
                  "rounded; x and z are less x*, g is the gradient over L, and f is (f - f*)/L");
            });
    printWritten(written);
    console.out().println(proof.message());
    return proof.isProved();
  }

  /** Returns whether the engine has confirmed it. */
  boolean print(String solver, double kappa, int steps, WorstCase worst, @Nullable Path written)
      throws IOException {
    String message =
        worst.isConfirmed()
            ? "confirmed to four digits: the engine does that badly on the function that was found"
            : "not confirmed: rounding has kept the program or the run from the answer, so only the"
                + " attained value holds, as a lower bound";
    if (console.json) {
      new Json()
          .put("status", worst.isConfirmed() ? "confirmed" : "failed")
          .put("message", message)
          .put("solver", solver)
          .put("kappa", kappa)
          .put("steps", steps)
          .put("worstCase", worst.isConfirmed() ? worst.ratio() : Double.NaN)
          .put("attained", worst.attained())
          .writeTo(console.out());
      return worst.isConfirmed();
    }
    console.field("solver", solver);
    console.field("kappa", number(kappa));
    console.field(
        "worst case",
        Text.format(
            "|z_%d - x*|^2 / |z_0 - x*|^2 = %s",
            steps, worst.isConfirmed() ? Text.number(worst.ratio(), 6) : "?"));
    console.field(
        "attained",
        Text.number(worst.attained(), 6)
            + ", on a function of "
            + worst.function().dimension()
            + " variables");
    printWritten(written);
    console.out().println(message);
    return worst.isConfirmed();
  }

  void print(double kappa, List<RatePlane.Method> methods, Path folder) throws IOException {
    if (console.json) {
      new Json()
          .put("kappa", kappa)
          .put("map", folder.resolve("map.svg").toString())
          .put("table", folder.resolve("map.csv").toString())
          .put(
              "methods",
              methods.stream()
                  .map(
                      method ->
                          new Json()
                              .put("solver", method.name())
                              .put("q", method.q())
                              .put("theta", method.theta())
                              .put("rate", method.rate()))
                  .toList())
          .writeTo(console.out());
      return;
    }
    List<List<String>> rows =
        new ArrayList<>(List.of(List.of("solver", "q", "theta", "proved rate")));
    for (RatePlane.Method method : methods) {
      rows.add(
          List.of(
              method.name(),
              Text.number(method.q(), 6),
              Text.number(method.theta(), 6),
              Double.isNaN(method.rate()) ? "none" : Text.number(method.rate(), 15)));
    }
    console.table(rows);
    console.field("written", folder.resolve("map.svg") + ", " + folder.resolve("map.csv"));
  }

  private void printWritten(@Nullable Path written) {
    if (written != null) {
      console.field("written", written);
    }
  }

  private static String number(double value) {
    return Text.number(value, DIGITS);
  }
}
