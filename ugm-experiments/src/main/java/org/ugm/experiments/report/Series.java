package org.ugm.experiments.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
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

  /** What a run that has ended gives to the median of those that go on. */
  enum Ended {
    /** Its last value, so that the median gap does not leap up when the best seed is done. */
    STAYS,
    LEAVES
  }

  /** The median and the range over runs, at the places where the longest of them was sampled. */
  static List<Spot> over(
      List<Run> runs,
      ToDoubleFunction<Run.Iterate> x,
      ToDoubleFunction<Run.Iterate> y,
      Ended ended) {
    List<Curve> curves =
        runs.stream()
            .map(run -> Curve.of(run, x, y))
            .filter(curve -> curve.xs.length > 0)
            .sorted(Comparator.comparingDouble(Curve::end).reversed())
            .toList();
    List<Spot> points = new ArrayList<>();
    for (int i = 0; !curves.isEmpty() && i < curves.get(0).xs.length; i++) {
      Curve longest = curves.get(0);
      double at = longest.xs[i];
      double own = longest.ys[i];
      int turn = longest.turn(i);
      double[] values =
          curves.stream()
              .filter(curve -> ended == Ended.STAYS || at <= curve.end())
              .mapToDouble(curve -> curve.equals(longest) ? own : curve.valueAt(at, turn))
              .sorted()
              .toArray();
      points.add(
          new Spot(
              at, Statistics.median(Arrays.stream(values)), values[0], values[values.length - 1]));
    }
    return points;
  }

  /** The finite samples of one run. */
  private static final class Curve {
    private final double[] xs;
    private final double[] ys;

    private final int[] iterations;

    private Curve(double[] xs, double[] ys, int[] iterations) {
      this.iterations = iterations;
      this.xs = xs;
      this.ys = ys;
    }

    static Curve of(Run run, ToDoubleFunction<Run.Iterate> x, ToDoubleFunction<Run.Iterate> y) {
      List<Run.Iterate> finite =
          run.curve().stream()
              .filter(each -> Double.isFinite(x.applyAsDouble(each) + y.applyAsDouble(each)))
              .toList();
      return new Curve(
          finite.stream().mapToDouble(x).toArray(),
          finite.stream().mapToDouble(y).toArray(),
          finite.stream().mapToInt(Run.Iterate::iteration).toArray());
    }

    double end() {
      return xs[xs.length - 1];
    }

    /** 1 at a peak, −1 in a trough, and otherwise 0. Either end of a flat top is a peak. */
    int turn(int i) {
      return i <= 0 || i >= ys.length - 1
          ? 0
          : (int) Math.signum(Math.signum(ys[i] - ys[i - 1]) + Math.signum(ys[i] - ys[i + 1]));
    }

    /**
     * Interpolates on a logarithmic scale. Seeds are thinned at different places, and interpolating
     * would flatten an oscillation; so a peak or trough is matched with a like one close by.
     */
    double valueAt(double at, int turn) {
      int found = Arrays.binarySearch(xs, at);
      if (found >= 0) {
        return ys[found];
      }
      int right = -found - 1;
      if (right == 0 || right == xs.length) {
        return ys[Math.max(0, right - 1)];
      }
      int left = right - 1;
      double share = (at - xs[left]) / (xs[right] - xs[left]);
      double between = ys[left] * Math.pow(ys[right] / ys[left], share);
      int first = Math.max(0, left - 1);
      int last = Math.min(xs.length - 1, right + 1);
      boolean thinned = iterations[last] - iterations[first] > last - first;
      // A stretch keeps a stop and two extremes, so four samples in a row hold each kind of turn.
      return IntStream.of(left, right, left - 1, right + 1)
          .filter(i -> thinned && turn != 0 && turn(i) == turn)
          .mapToDouble(i -> ys[i])
          .findFirst()
          .orElse(Double.isFinite(between) ? between : ys[right]);
    }
  }
}
