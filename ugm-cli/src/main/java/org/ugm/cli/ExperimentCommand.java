package org.ugm.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.ugm.experiments.report.Tables;
import org.ugm.experiments.run.Results;
import org.ugm.experiments.script.ScriptContext;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description =
        "Run a scripted comparison and write its report. Finished runs are kept and reused.",
    footerHeading = "%nExample:%n",
    footer = "  ugm experiment paper --out results")
final class ExperimentCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "NAME|FILE.yaml",
      description = "An experiment from 'ugm list', or a script.")
  private String name;

  @Option(
      names = "--out",
      paramLabel = "DIR",
      description = "Where to write (default: ugm-results/NAME).")
  private @Nullable Path out;

  @Option(
      names = "--data-dir",
      paramLabel = "DIR",
      defaultValue = "${env:UGM_DATA}",
      description = "The folder of data files (default: UGM_DATA).")
  private @Nullable Path dataFolder;

  @Mixin private MachineFlags machine;
  @Mixin private SparkFlags spark;
  @Mixin private Console console;

  @Override
  public Integer call() throws IOException {
    boolean isScript = name.matches("(?i).*(\\.ya?ml|/.*)");
    Path folder =
        out != null
            ? out
            : Path.of(
                "ugm-results", name.replaceFirst(".*/", "").replaceFirst("(?i)\\.ya?ml$", ""));
    ScriptContext context =
        new ScriptContext(Optional.empty(), Optional.ofNullable(dataFolder), spark.parameters());
    Results results =
        new Workbench(console, machine.options(), context, Optional.of(folder))
            .run(
                experiments ->
                    isScript ? experiments.runScript(Path.of(name)) : experiments.runNamed(name));
    List<String> skipped =
        results.panels().stream().flatMap(panel -> panel.skipped().stream()).toList();
    skipped.forEach(reason -> console.warn("skipped a problem: " + reason));
    long failed = results.entries().stream().filter(entry -> entry.run().failed()).count();
    Path report = folder.resolve("report.html");
    if (console.json) {
      new Json()
          .put("status", failed == 0 ? "done" : "failed")
          .put("runs", results.entries().size())
          .put("reused", results.reused())
          .put("failed", failed)
          .put("skipped", skipped)
          .put("report", report.toString())
          .writeTo(console.out());
    } else {
      results.panels().forEach(panel -> console.table(Tables.measurements(panel)));
      console.field(
          "runs",
          results.entries().size() + " (" + results.reused() + " reused, " + failed + " failed)");
      console.field("report", report);
    }
    return failed == 0 ? Main.DONE : Main.FAILED;
  }
}
