package org.ugm.experiments.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ugm.core.io.Text;
import org.ugm.experiments.run.Results;
import org.ugm.experiments.run.Run;
import org.ugm.experiments.run.Statistics;

/** The tables of a panel, as rows of text under a header row. Figures are medians over seeds. */
public final class Tables {
  private Tables() {}

  /**
   * Each solver's cost to each target that some run reached. Where there is more to count than
   * gradients, each target has a table of its own, since one for all would not fit the page.
   */
  static List<List<List<String>>> costs(Results.Panel panel) {
    List<Double> reached =
        panel.study().targets().stream()
            .filter(
                target ->
                    panel.entries().stream()
                        .anyMatch(entry -> entry.run().costs().containsKey(target)))
            .toList();
    List<ExtraWork> extras =
        ExtraWork.spentIn(
            panel.entries().stream()
                .flatMap(entry -> entry.run().costs().values().stream())
                .toList());
    if (extras.isEmpty()) {
      return List.of(costTable(panel, reached, extras, true));
    }
    return IntStream.range(0, reached.size())
        .mapToObj(i -> costTable(panel, List.of(reached.get(i)), extras, i == reached.size() - 1))
        .toList();
  }

  private static List<List<String>> costTable(
      Results.Panel panel, List<Double> targets, List<ExtraWork> extras, boolean withEnding) {
    List<String> header = new ArrayList<>(List.of("solver"));
    for (double target : targets) {
      header.addAll(List.of("iterations to " + Text.number(target, 3), "gradients"));
      header.addAll(ExtraWork.headings(extras));
      header.add("ms");
    }
    if (withEnding) {
      header.addAll(List.of("final gap", "stop"));
    }
    List<List<String>> rows = new ArrayList<>(List.of(header));
    panel
        .bySolver()
        .forEach(
            (solver, runs) -> {
              List<String> row = new ArrayList<>(List.of(panel.nameOf(solver)));
              targets.forEach(target -> row.addAll(costCells(runs, target, extras)));
              if (withEnding) {
                row.addAll(endingCells(runs));
              }
              rows.add(row);
            });
    return rows;
  }

  private static List<String> costCells(List<Run> runs, double target, List<ExtraWork> extras) {
    List<Run.Iterate> iterates =
        runs.stream().map(run -> run.costs().get(target)).filter(Objects::nonNull).toList();
    List<String> cells = new ArrayList<>();
    cells.add(median(iterates, Run.Iterate::iteration, 7) + spread(iterates, runs.size()));
    cells.add(median(iterates, Run.Iterate::gradients, 7));
    cells.addAll(ExtraWork.cells(extras, iterates));
    cells.add(median(iterates, iterate -> 1e3 * iterate.seconds(), 3));
    return cells;
  }

  private static List<String> endingCells(List<Run> runs) {
    return List.of(
        median(runs.stream().map(Run::end).filter(Objects::nonNull).toList(), Run.Iterate::gap, 2),
        runs.stream().map(Run::status).distinct().collect(Collectors.joining(", ")));
  }

  /** The objective's own figures, with a column for each solver; empty if there are none. */
  public static List<List<String>> measurements(Results.Panel panel) {
    List<List<String>> rows = new ArrayList<>();
    for (String name :
        panel.entries().stream()
            .flatMap(entry -> entry.run().measurements().keySet().stream())
            .distinct()
            .toList()) {
      rows.add(
          Stream.concat(
                  Stream.of(name),
                  panel.bySolver().values().stream()
                      .map(
                          runs -> {
                            double value =
                                Statistics.median(
                                    runs.stream()
                                        .filter(run -> run.measurements().containsKey(name))
                                        .mapToDouble(
                                            run ->
                                                run.measurements().getOrDefault(name, Double.NaN)));
                            return Double.isNaN(value)
                                ? "-"
                                : Math.abs(value) >= 1000
                                    ? Text.format("%,.0f", value)
                                    : Text.number(value, 4);
                          }))
              .toList());
    }
    if (!rows.isEmpty()) {
      rows.add(
          0,
          Stream.concat(
                  Stream.of("measured"), panel.bySolver().keySet().stream().map(panel::nameOf))
              .toList());
    }
    return rows;
  }

  /** The runs' notes, each once and under its solver's name. */
  public static List<String> notes(Results.Panel panel) {
    return panel.entries().stream()
        .flatMap(
            entry ->
                entry.run().notes().stream()
                    .map(note -> panel.nameOf(entry.solver()) + ": " + note))
        .distinct()
        .toList();
  }

  /** What the gaps are measured from, in words. */
  public static String reference(Results.Panel panel) {
    List<Run.Optimum> optima =
        panel.entries().stream()
            .map(entry -> entry.run().optimum())
            .filter(Objects::nonNull)
            .distinct()
            .toList();
    if (optima.isEmpty()) {
      return "No run finished.";
    }
    if (optima.get(0).closedForm()) {
      return "Gaps come from a closed form.";
    }
    String value =
        optima.size() == 1
            ? "f* = " + Text.number(optima.get(0).value(), 14)
            : "f* is computed for each seed";
    double bound =
        optima.stream()
            .mapToDouble(optimum -> Objects.requireNonNullElse(optimum.gapBound(), Double.NaN))
            .max()
            .orElseThrow();
    return value
        + (Double.isNaN(bound)
            ? ", not certified: the problem declares no mu."
            : ", certified to " + Text.number(bound, 2) + ".");
  }

  private static String median(
      List<Run.Iterate> iterates, ToDoubleFunction<Run.Iterate> figure, int digits) {
    return iterates.isEmpty()
        ? "-"
        : Text.number(Statistics.median(iterates.stream().mapToDouble(figure)), digits);
  }

  private static String spread(List<Run.Iterate> iterates, int seeds) {
    int[] counts = iterates.stream().mapToInt(Run.Iterate::iteration).sorted().toArray();
    if (counts.length == 0) {
      return "";
    }
    if (counts.length < seeds) {
      return " (" + counts.length + " of " + seeds + " seeds)";
    }
    return counts[0] == counts[counts.length - 1]
        ? ""
        : " (" + counts[0] + "–" + counts[counts.length - 1] + ")";
  }
}
