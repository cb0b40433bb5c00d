package org.ugm.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ugm.api.InputException;
import org.ugm.api.Solver;
import org.ugm.core.io.AtomicFile;
import org.ugm.experiments.Proof;
import org.ugm.experiments.WorstCase;
import org.ugm.experiments.proof.RatePlane;
import org.ugm.experiments.proof.Rehearsal;
import org.ugm.experiments.report.RateMap;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Model.CommandSpec;
import picocli.CommandLine.Option;
import picocli.CommandLine.Spec;

@Command(
    description =
        "Prove a solver's rate on all smooth, strongly convex functions, or find its worst case.",
    footerHeading = "%nExamples:%n",
    footer = {
      "  ugm prove --solver fgm --kappa 100 --output fgm.json",
      "  ugm prove --check fgm.json",
      "  ugm prove --solver item --kappa 100 --steps 10",
      "  ugm prove --map --kappa 100 --out map"
    })
final class ProveCommand implements Callable<Integer> {
  @Option(names = "--solver", paramLabel = "NAME", description = "The solver to prove.")
  private @Nullable String solver;

  @Option(names = "-S", paramLabel = "key=value", description = "A parameter of the solver.")
  private Map<String, String> parameters = new LinkedHashMap<>();

  @Option(names = "--kappa", paramLabel = "K", description = "The condition number L/mu.")
  private @Nullable Double kappa;

  @Option(
      names = "--steps",
      paramLabel = "N",
      description = "Find the exact worst case after N steps, up to 20, in place of a rate.")
  private @Nullable Integer steps;

  @Option(
      names = "--output",
      paramLabel = "FILE",
      description = "Write the certificate; with --steps, the worst function.")
  private @Nullable Path output;

  @Option(names = "--check", paramLabel = "FILE", description = "Check a saved certificate again.")
  private @Nullable Path saved;

  @Option(names = "--map", description = "Draw the proved rate over the plane of q and theta.")
  private boolean map;

  @Option(names = "--out", paramLabel = "DIR", description = "The folder for map.svg and map.csv.")
  private @Nullable Path folder;

  @Spec private CommandSpec spec;

  @Mixin private Console console;

  @Override
  public Integer call() throws IOException {
    ProofSummary summary = new ProofSummary(console);
    if (saved != null) {
      refuseBeside("--check", "--solver", "-S", "--kappa", "--steps", "--output", "--map", "--out");
      Proof proof = Proof.check(saved, console.plugins());
      return exitCode(summary.print(proof, null));
    }
    if (!map && solver == null) {
      throw new InputException("give --solver NAME, --map or --check FILE");
    }
    if (kappa == null) {
      throw new InputException("give the condition number, as in --kappa 100");
    }
    if (map) {
      return drawMap(kappa, summary);
    }
    refuseBeside("--solver", "--out");
    Solver found = console.plugins().solver(Objects.requireNonNull(solver));
    Console.checkOutput(output);
    return exitCode(
        steps == null ? prove(found, kappa, summary) : estimate(found, kappa, steps, summary));
  }

  private boolean prove(Solver found, double condition, ProofSummary summary) throws IOException {
    Proof proof = Proof.of(found, parameters, condition);
    if (output != null && proof.rate().isEmpty()) {
      console.warn("there is no certificate, so " + output + " is not written");
      return summary.print(proof, null);
    }
    if (output != null) {
      proof.save(output);
    }
    return summary.print(proof, output);
  }

  private boolean estimate(Solver found, double condition, int count, ProofSummary summary)
      throws IOException {
    WorstCase worst = WorstCase.of(found, parameters, condition, count);
    if (output != null) {
      worst.save(output);
    }
    return summary.print(found.name(), condition, count, worst, output);
  }

  private int drawMap(double condition, ProofSummary summary) throws IOException {
    refuseBeside("--map", "--solver", "-S", "--steps", "--output");
    if (folder == null) {
      throw new InputException("--map needs a folder, as in --out map");
    }
    Rehearsal.requireKappa(condition);
    List<Solver> solvers = console.plugins().all(Solver.class);
    AtomicFile.createFolder(folder);
    Console.checkOutput(folder.resolve("map.svg"));
    RatePlane plane = new RatePlane(condition);
    List<RatePlane.Method> methods = plane.methods(solvers);
    RateMap.write(plane, methods, folder);
    summary.print(condition, methods, folder);
    return Main.DONE;
  }

  private void refuseBeside(String mode, String... others) {
    for (String other : others) {
      if (spec.commandLine().getParseResult().hasMatchedOption(other)) {
        throw new InputException(other + " cannot be used with " + mode);
      }
    }
  }

  private static int exitCode(boolean holds) {
    return holds ? Main.DONE : Main.FAILED;
  }
}
