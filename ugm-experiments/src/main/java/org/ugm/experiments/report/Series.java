package org.ugm.experiments.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import org.ugm.experiments.run.Run;
import org.ugm.experiments.run.Statistics;

/**
 * A curve, with a band around it where seeds differ.
 *
 * @param style which colour, dashes and marker
 * @param points in ascending x
 * @param isBound whether it is a guarantee, drawn thin and dotted
 */
record Series(int style, List<Spot> points, boolean isBound) {
  record Spot(double x, double y, double low, double high) {}

  /** The median and the range over runs, at the places where the longest of them was sampled. */
  static Series over(
      int style,
      List<Run> runs,
      ToDoubleFunction<Run.Iterate> x,
      ToDoubleFunction<Run.Iterate> y,
      boolean isBound) {
    List<List<Run.Iterate>> curves =
        runs.stream()
            .map(
                run ->
                    run.curve().stream()
                        .filter(iterate -> Double.isFinite(y.applyAsDouble(iterate)))
                        .toList())
            .filter(curve -> !curve.isEmpty())
            .toList();
    List<Spot> points = new ArrayList<>();
    for (Run.Iterate iterate :
        curves.stream()
            .max(Comparator.comparingDouble(curve -> x.applyAsDouble(curve.get(curve.size() - 1))))
            .orElse(List.of())) {
      double at = x.applyAsDouble(iterate);
      double[] values =
          curves.stream().mapToDouble(curve -> valueAt(curve, at, x, y)).sorted().toArray();
      points.add(
          new Spot(
              at, Statistics.median(Arrays.stream(values)), values[0], values[values.length - 1]));
    }
    return new Series(style, points, isBound);
  }

  /** Interpolates on a logarithmic scale. A run that has ended keeps its last value. */
  private static double valueAt(
      List<Run.Iterate> curve,
      double at,
      ToDoubleFunction<Run.Iterate> x,
      ToDoubleFunction<Run.Iterate> y) {
    int after = 0;
    while (after < curve.size() - 1 && x.applyAsDouble(curve.get(after)) < at) {
      after++;
    }
    Run.Iterate left = curve.get(Math.max(0, after - 1));
    Run.Iterate right = curve.get(after);
    double share = (at - x.applyAsDouble(left)) / (x.applyAsDouble(right) - x.applyAsDouble(left));
    double between =
        y.applyAsDouble(left) * Math.pow(y.applyAsDouble(right) / y.applyAsDouble(left), share);
    return share >= 0 && share < 1 && Double.isFinite(between) ? between : y.applyAsDouble(right);
  }
}
