package org.ugm.experiments.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ugm.experiments.run.Results;
import org.ugm.experiments.run.Run;
import org.ugm.experiments.script.Configuration;

/** Turns results into figures. */
final class Figures {
  // Runs that differ in length by more than this are compared on a logarithmic axis.
  private static final double UNEVEN = 15;
  private static final String GAP = "f − f*";

  private Figures() {}

  /** The gap against iterations, gradients and time, and θ against iterations. */
  static String convergence(Results.Panel panel) {
    List<List<Run>> runs = List.copyOf(panel.bySolver().values());
    List<Series> byIteration = series(runs, Run.Iterate::iteration, Run.Iterate::gap, false);
    double smallestTarget = Collections.min(panel.study().targets());
    double first =
        values(
                byIteration.stream()
                    .filter(series -> !series.points().isEmpty())
                    .map(series -> new Series(0, series.points().subList(0, 1), false))
                    .toList())
            .max()
            .orElse(1);
    // A diverging run and an overshoot of the target are cut off rather than squeeze the rest.
    Axis gaps =
        Axis.logarithmic(
            Math.max(smallestTarget, values(byIteration).min().orElse(1)),
            Math.min(1e4 * first, values(byIteration).max().orElse(1)));
    Axis iterations = across(byIteration);
    List<Series> withBounds =
        new ArrayList<>(series(runs, Run.Iterate::iteration, Run.Iterate::bound, true));
    withBounds.addAll(byIteration);
    List<Series> byGradient = series(runs, Run.Iterate::gradients, Run.Iterate::gap, false);
    List<Series> byTime = series(runs, iterate -> 1e3 * iterate.seconds(), Run.Iterate::gap, false);
    List<Series> thetas = series(runs, Run.Iterate::iteration, Run.Iterate::theta, false);
    return Svg.figure(
        panel.problem().label(),
        panel.bySolver().keySet().stream().map(Configuration::label).toList(),
        List.of(
            new Svg.Plot("iterations", iterations, GAP, gaps, withBounds),
            new Svg.Plot("gradients", across(byGradient), GAP, gaps, byGradient),
            new Svg.Plot("time (ms)", across(byTime), GAP, gaps, byTime),
            new Svg.Plot(
                "iterations",
                iterations,
                "θ",
                Axis.logarithmic(
                    0.9 * values(thetas).min().orElse(1), 1.1 * values(thetas).max().orElse(1)),
                thetas)));
  }

  /** The eigenvalues of several quadratics, on a linear scale and a logarithmic one. */
  static String spectra(List<Results.Panel> panels) {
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
    double greatest = values(series).max().orElse(1);
    return Svg.figure(
        "Spectra",
        distinguishing(panels),
        List.of(
            new Svg.Plot(
                "rank (%)", Axis.linear(100), "eigenvalue", Axis.linear(1.02 * greatest), series),
            new Svg.Plot(
                "rank (%)",
                Axis.linear(100),
                "eigenvalue",
                Axis.logarithmic(values(series).min().orElse(1), greatest),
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

  private static List<Series> series(
      List<List<Run>> runs,
      ToDoubleFunction<Run.Iterate> x,
      ToDoubleFunction<Run.Iterate> y,
      boolean isBound) {
    return IntStream.range(0, runs.size())
        .mapToObj(style -> Series.over(style, runs.get(style), x, y, isBound))
        .toList();
  }

  private static DoubleStream values(List<Series> series) {
    return series.stream()
        .flatMap(each -> each.points().stream())
        .flatMapToDouble(spot -> DoubleStream.of(spot.low(), spot.high()))
        .filter(value -> value > 0);
  }

  private static Axis across(List<Series> series) {
    double[] ends =
        series.stream()
            .filter(each -> !each.points().isEmpty())
            .mapToDouble(each -> each.points().get(each.points().size() - 1).x())
            .sorted()
            .toArray();
    if (ends.length == 0) {
      return Axis.linear(1);
    }
    double longest = ends[ends.length - 1];
    // The lower quartile, so that one run which ends at once does not change everyone's axis.
    if (longest <= UNEVEN * ends[(ends.length - 1) / 4]) {
      return Axis.linear(1.02 * longest);
    }
    return Axis.logarithmic(
        series.stream()
            .flatMap(each -> each.points().stream())
            .mapToDouble(Series.Spot::x)
            .filter(x -> x > 0)
            .min()
            .orElse(1),
        longest);
  }
}
