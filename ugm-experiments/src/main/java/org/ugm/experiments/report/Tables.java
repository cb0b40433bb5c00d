package org.ugm.experiments.report;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ugm.core.io.Text;
import org.ugm.experiments.run.Results;
import org.ugm.experiments.run.Run;
import org.ugm.experiments.run.Statistics;
import org.ugm.experiments.script.Choice;

/** The tables of a panel, as rows of text under a header row. Figures are medians over seeds. */
public final class Tables {
  private Tables() {}

  /** Each solver's cost to each target that some run reached. */
  static List<List<String>> costs(Results.Panel panel) {
    List<Double> reached =
        panel.study().targets().stream()
            .filter(
                target ->
                    panel.entries().stream()
                        .anyMatch(entry -> entry.run().costs().containsKey(target)))
            .toList();
    List<String> header = new ArrayList<>(List.of("solver"));
    reached.forEach(
        target ->
            header.addAll(List.of("iterations to " + Text.number(target, 3), "gradients", "ms")));
    header.addAll(List.of("final gap", "stop"));
    List<List<String>> rows = new ArrayList<>(List.of(header));
    panel
        .bySolver()
        .forEach(
            (solver, runs) -> {
              List<String> row = new ArrayList<>(List.of(solver.label()));
              for (double target : reached) {
                List<Run.Mark> marks =
                    runs.stream()
                        .map(run -> run.costs().get(target))
                        .filter(Objects::nonNull)
                        .toList();
                row.add(median(marks, Run.Mark::iteration, 7) + spread(marks, runs.size()));
                row.add(median(marks, Run.Mark::gradients, 7));
                row.add(median(marks, mark -> 1e3 * mark.seconds(), 3));
              }
              row.add(
                  median(
                      runs.stream().map(Run::end).filter(Objects::nonNull).toList(),
                      Run.Mark::gap,
                      2));
              row.add(runs.stream().map(Run::status).distinct().collect(Collectors.joining(", ")));
              rows.add(row);
            });
    return rows;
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
                  Stream.of("measured"), panel.bySolver().keySet().stream().map(Choice::label))
              .toList());
    }
    return rows;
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
      List<Run.Mark> marks, ToDoubleFunction<Run.Mark> figure, int digits) {
    return marks.isEmpty()
        ? "-"
        : Text.number(Statistics.median(marks.stream().mapToDouble(figure)), digits);
  }

  private static String spread(List<Run.Mark> marks, int seeds) {
    int[] counts = marks.stream().mapToInt(Run.Mark::iteration).sorted().toArray();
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
