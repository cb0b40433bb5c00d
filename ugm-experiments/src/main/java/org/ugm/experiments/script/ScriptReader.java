package org.ugm.experiments.script;

import java.io.InputStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.ugm.api.Arguments;
import org.ugm.api.Experiment;
import org.ugm.api.Plugin;
import org.ugm.api.Problem;
import org.ugm.api.Solver;
import org.ugm.api.Study;

/** Reads the script format that docs/experiments.md describes. */
final class ScriptReader {
  private static final int VERSION = 1;
  private static final List<String> STUDY_KEYS =
      List.of(
          "title",
          "note",
          "problems",
          "solvers",
          "seeds",
          "iterations",
          "seconds",
          "targets",
          "repeats",
          "plots",
          "labels");
  private static final List<String> SCRIPT_KEYS = List.of("version", "title", "studies", "include");

  private final String source;
  private final Catalog catalog;

  ScriptReader(String source, Catalog catalog) {
    this.source = source;
    this.catalog = catalog;
  }

  Script read(InputStream text) {
    YamlNode root = YamlNode.parse(source, text);
    Map<String, YamlNode> entries = root.entries();
    YamlNode version = required(root, entries, "version");
    if (version.integer() != VERSION) {
      throw version.error(
          "this UGM reads scripts of version "
              + VERSION
              + ", not "
              + version.text()
              + (version.integer() > VERSION ? "; upgrade UGM" : ""));
    }
    String name = source.replaceFirst(".*[/\\\\]", "").replaceFirst("\\.ya?ml$", "");
    String title = entries.containsKey("title") ? required(root, entries, "title").text() : name;
    if (!entries.containsKey("studies") && !entries.containsKey("include")) {
      entries.remove("version");
      return new Script(name, title, List.of(study(root, entries, title)));
    }
    requireKnown(entries, SCRIPT_KEYS);
    List<Study> studies = new ArrayList<>();
    entries.forEach(
        (key, value) -> {
          if (key.equals("include")) {
            value
                .elements()
                .forEach(each -> studies.addAll(each.check(() -> studiesOf(each.text()))));
          } else if (key.equals("studies")) {
            value
                .elements()
                .forEach(
                    each ->
                        studies.add(study(each, each.entries(), "Study " + (studies.size() + 1))));
          }
        });
    return new Script(name, title, studies);
  }

  private List<Study> studiesOf(String experiment) {
    return catalog.plugins().named(Experiment.class, experiment).studies();
  }

  private Study study(YamlNode node, Map<String, YamlNode> entries, String defaultTitle) {
    requireKnown(entries, STUDY_KEYS);
    Study study =
        Study.titled(
            entries.containsKey("title") ? required(node, entries, "title").text() : defaultTitle);
    for (Map.Entry<String, YamlNode> entry : entries.entrySet()) {
      Study before = study;
      study = entry.getValue().check(() -> set(before, entry.getKey(), entry.getValue()));
    }
    List<Integer> seeds = study.seeds();
    for (YamlNode each : required(node, entries, "problems").elements()) {
      Study.Grid grid = grid(each, Problem.class);
      each.check(() -> catalog.problems(grid, seeds));
      study = study.withProblem(grid);
    }
    for (YamlNode each : required(node, entries, "solvers").elements()) {
      Study.Grid grid = grid(each, Solver.class);
      each.check(() -> catalog.solvers(grid));
      study = study.withSolver(grid);
    }
    YamlNode plots = entries.get("plots");
    for (YamlNode each : plots == null ? List.<YamlNode>of() : plots.elements()) {
      study = study.withPlot(PlotReader.read(each));
    }
    YamlNode labels = entries.get("labels");
    return labels == null ? study : labelled(study, labels.entries());
  }

  private Study labelled(Study plain, Map<String, YamlNode> labels) {
    Study study = plain;
    for (Map.Entry<String, YamlNode> entry : labels.entrySet()) {
      Study before = study;
      study =
          entry.getValue().check(() -> before.withLabel(entry.getKey(), entry.getValue().text()));
    }
    Study whole = study;
    List<Configuration> solvers = catalog.solvers(whole);
    labels.forEach((key, label) -> label.verify(() -> Legend.check(whole, solvers, key)));
    return whole;
  }

  private static Study set(Study study, String key, YamlNode value) {
    return switch (key) {
      case "note" -> study.withNote(value.text());
      case "seeds" -> study.withSeeds(value.elements().stream().map(YamlNode::integer).toList());
      case "targets" -> study.withTargets(value.elements().stream().map(YamlNode::number).toList());
      case "iterations" -> study.withMaxIterations(value.integer());
      case "seconds" -> study.withMaxTime(Duration.ofNanos((long) (value.number() * 1e9)));
      case "repeats" -> study.withRepeats(value.integer());
      default -> study;
    };
  }

  private Study.Grid grid(YamlNode node, Class<? extends Plugin> type) {
    if (node.isScalar()) {
      return Study.Grid.of(node.text());
    }
    Map<String, YamlNode> entries = node.entries();
    YamlNode name = required(node, entries, "name");
    Plugin plugin = name.check(() -> catalog.plugins().named(type, name.text()));
    entries.remove("name");
    Study.Grid grid = Study.Grid.of(name.text());
    for (Map.Entry<String, YamlNode> entry : entries.entrySet()) {
      List<YamlNode> values = entry.getValue().elements();
      values.forEach(
          value -> value.check(() -> Arguments.of(plugin, Map.of(entry.getKey(), value.text()))));
      grid = grid.with(entry.getKey(), values.stream().map(YamlNode::text).toArray());
    }
    return grid;
  }

  private static YamlNode required(YamlNode parent, Map<String, YamlNode> entries, String key) {
    YamlNode value = entries.get(key);
    if (value == null) {
      throw parent.error(
          "the key '"
              + key
              + "' is missing"
              + (key.equals("version")
                  ? "; begin the script with 'version: " + VERSION + "'"
                  : ""));
    }
    return value;
  }

  static void requireKnown(Map<String, YamlNode> entries, List<String> known) {
    entries.forEach(
        (key, value) -> {
          if (!known.contains(key)) {
            throw value.error("unknown key '" + key + "'; known here: " + String.join(", ", known));
          }
        });
  }
}
