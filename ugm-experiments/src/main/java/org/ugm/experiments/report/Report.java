package org.ugm.experiments.report;

import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Options;
import org.ugm.core.io.AtomicFile;
import org.ugm.core.io.Text;
import org.ugm.experiments.run.Results;
import org.ugm.experiments.run.Run;

/** Writes an experiment's files: see docs/experiments.md. */
public final class Report {
  private static final int VERSION = 1;
  private static final List<String> IDENTITY = List.of("study", "problem", "seed", "solver");
  private static final List<String> ITERATE =
      List.of("iterations", "gradients", "passes", "seconds", "value", "gap");
  // These come last in a row, so that the columns of earlier releases keep their positions.
  private static final List<String> EXTRA_WORK =
      Stream.of(ExtraWork.values()).map(ExtraWork::csvColumn).toList();

  private final Results results;
  private final Map<String, Object> machine = new LinkedHashMap<>();

  /** The options are those that the runs were made with. */
  public Report(Results results, Options options) {
    this.results = results;
    machine.put("ugm", Text.version());
    machine.put("java", Runtime.version().toString());
    machine.put("os", System.getProperty("os.name") + " " + System.getProperty("os.arch"));
    machine.put("processor", processor());
    machine.put("cores", Runtime.getRuntime().availableProcessors());
    machine.put("threads", options.threads());
  }

  /** Writes everything into the folder, and returns the HTML page. */
  public Path write(Path folder) {
    Stream.of("figures/panels", "tables").map(folder::resolve).forEach(AtomicFile::createFolder);
    AtomicFile.write(folder.resolve("results.json"), this::writeJson);
    AtomicFile.write(folder.resolve("results.csv"), this::writeCosts);
    AtomicFile.write(folder.resolve("curves.csv"), this::writeCurves);
    HtmlReport html = new HtmlReport(results, machine);
    html.files()
        .forEach((path, text) -> AtomicFile.write(folder.resolve(path), out -> out.write(text)));
    AtomicFile.write(folder.resolve("report.html"), out -> out.write(html.page()));
    return folder.resolve("report.html");
  }

  private void writeJson(Writer out) throws IOException {
    ObjectMapper json = new ObjectMapper();
    com.fasterxml.jackson.databind.node.ObjectNode root =
        json.createObjectNode()
            .put("format", "ugm-results")
            .put("version", VERSION)
            .put("experiment", results.name())
            .putPOJO("machine", machine);
    List<Object> runs = new ArrayList<>();
    List<Object> skipped = new ArrayList<>();
    for (Results.Panel panel : results.panels()) {
      panel
          .skipped()
          .ifPresent(
              reason ->
                  skipped.add(
                      json.createObjectNode()
                          .put("problem", panel.problem().label())
                          .put("reason", reason)));
      for (Results.Entry entry : panel.entries()) {
        Run run = entry.run();
        runs.add(
            json.createObjectNode()
                .put("study", panel.study().title())
                .put("problem", entry.draw().name())
                .putPOJO("problemParameters", entry.draw().parameters())
                .put("seed", entry.draw().parameters().get("seed"))
                .put("solver", entry.solver().name())
                .putPOJO("solverParameters", entry.solver().parameters())
                .put("status", run.status())
                .put("message", run.message())
                .put("backend", run.backend())
                .put("repeats", panel.study().repeats())
                .putPOJO("optimum", run.optimum())
                .putPOJO("end", run.end())
                .putPOJO("costs", run.costs())
                .putPOJO("measurements", run.measurements())
                .putPOJO("notes", run.notes()));
      }
    }
    out.write(
        json.writerWithDefaultPrettyPrinter()
                .writeValueAsString(root.putPOJO("skipped", skipped).putPOJO("runs", runs))
            + "\n");
  }

  private void writeCosts(Writer out) throws IOException {
    row(
        out,
        IDENTITY,
        List.of("status", "target"),
        ITERATE,
        List.of("message", "backend", "format_version"),
        machine.keySet(),
        EXTRA_WORK,
        List.of("notes", "work"));
    for (Results.Panel panel : results.panels()) {
      for (Results.Entry entry : panel.entries()) {
        Run run = entry.run();
        for (double target : panel.study().targets()) {
          row(
              out,
              identity(panel, entry),
              List.of(run.status(), target),
              cells(run.costs().get(target)),
              List.of(run.message(), run.backend(), VERSION),
              machine.values(),
              extraWork(run.costs().get(target)),
              List.of(String.join(" ", run.notes()), work(run.costs().get(target))));
        }
      }
    }
  }

  private void writeCurves(Writer out) throws IOException {
    row(out, IDENTITY, ITERATE, List.of("theta", "bound"), EXTRA_WORK, List.of("work", "lyapunov"));
    for (Results.Panel panel : results.panels()) {
      for (Results.Entry entry : panel.entries()) {
        for (Run.Iterate iterate : entry.run().curve()) {
          row(
              out,
              identity(panel, entry),
              cells(iterate),
              List.of(iterate.theta(), iterate.bound()),
              extraWork(iterate),
              List.of(work(iterate), Objects.toString(iterate.lyapunov(), "")));
        }
      }
    }
  }

  private static List<String> identity(Results.Panel panel, Results.Entry entry) {
    return List.of(
        panel.study().title(),
        panel.problem().label(),
        entry.draw().parameters().getOrDefault("seed", ""),
        entry.solver().label());
  }

  private static List<?> cells(Run.@Nullable Iterate iterate) {
    return iterate == null
        ? Collections.nCopies(ITERATE.size(), "")
        : List.of(
            iterate.iteration(),
            iterate.gradients(),
            iterate.passes(),
            iterate.seconds(),
            iterate.value(),
            iterate.gap());
  }

  private static List<String> extraWork(Run.@Nullable Iterate iterate) {
    return Stream.of(ExtraWork.values())
        .map(work -> iterate == null ? "" : Objects.toString(work.count(iterate), ""))
        .toList();
  }

  private static String work(Run.@Nullable Iterate iterate) {
    return iterate == null || Double.isNaN(iterate.totalWork())
        ? ""
        : Double.toString(iterate.totalWork());
  }

  private static void row(Writer out, Collection<?>... parts) throws IOException {
    out.write(
        Stream.of(parts)
            .flatMap(Collection::stream)
            .map(cell -> cell instanceof String text ? Text.csvCell(text) : cell.toString())
            .collect(Collectors.joining(",", "", "\n")));
  }

  private static String processor() {
    try (Stream<String> lines = Files.lines(Path.of("/proc/cpuinfo"))) {
      return lines
          .filter(line -> line.startsWith("model name"))
          .findFirst()
          .map(line -> line.replaceFirst(".*?:\\s*", ""))
          .orElse("unknown");
    } catch (IOException notLinux) {
      return "unknown";
    }
  }
}
