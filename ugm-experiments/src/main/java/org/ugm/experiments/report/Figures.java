package org.ugm.experiments.report;

import java.util.ArrayList;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.ugm.experiments.run.Results;

/** Turns results into figures. */
final class Figures {
  private Figures() {}

  /** How the solvers fared on one problem. */
  static Svg.Figure convergence(Results.Panel panel) {
    return new Svg.Figure(
        panel.problem().label(),
        panel.bySolver().keySet().stream().map(panel::nameOf).toList(),
        new Plots(panel).all());
  }

  /** The eigenvalues of several quadratics, on a linear scale and a logarithmic one. */
  static Svg.Figure spectra(List<Results.Panel> panels) {
    List<Series> series = new ArrayList<>();
    for (Results.Panel panel : panels) {
      List<Double> values = panel.spectrum();
      series.add(
          new Series(
              series.size(),
              IntStream.range(0, values.size())
                  .mapToObj(
                      i ->
                          new Series.Spot(
                              100.0 * i / (values.size() - 1),
                              values.get(i),
                              values.get(i),
                              values.get(i)))
                  .toList(),
              false));
    }
    DoubleSummaryStatistics range =
        panels.stream()
            .flatMap(panel -> panel.spectrum().stream())
            .mapToDouble(Double::doubleValue)
            .filter(value -> value > 0)
            .summaryStatistics();
    double greatest = range.getMax();
    return new Svg.Figure(
        "Spectra",
        distinguishing(panels),
        List.of(
            new Svg.Plot(
                "linear",
                "rank (%)",
                Axis.linear(100),
                "eigenvalue",
                Axis.linear(1.02 * greatest),
                series),
            new Svg.Plot(
                "log",
                "rank (%)",
                Axis.linear(100),
                "eigenvalue",
                Axis.logarithmic(range.getMin(), greatest),
                series)));
  }

  /** Each problem's label, without the words that all of them share. */
  private static List<String> distinguishing(List<Results.Panel> panels) {
    List<List<String>> labels =
        panels.stream().map(panel -> List.of(panel.problem().label().split(" ", -1))).toList();
    return labels.stream()
        .map(
            words ->
                words.stream()
                    .filter(word -> !labels.stream().allMatch(other -> other.contains(word)))
                    .collect(Collectors.joining(" ")))
        .toList();
  }
}
