package org.ugm.experiments.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ugm.api.Study.Plot;
import org.ugm.experiments.run.Results;
import org.ugm.experiments.run.Run;

/** The plots of one problem's runs: which there are, what they show, and on which scales. */
final class Plots {
  // Runs that differ in length by more than this are compared on a logarithmic axis.
  private static final double UNEVEN = 15;
  // A run that grows by more than this has diverged, and is cut off rather than squeeze the rest.
  private static final double MOST_GROWTH = 1e4;
  // A linear axis has no room for that: it shows an overshoot up to this factor.
  private static final double MOST_LINEAR_GROWTH = 2;
  // These keep a curve's end, and a constant θ, off the frame.
  private static final double END_ROOM = 1.02;
  private static final double THETA_ROOM = 1.1;

  private final Results.Panel panel;
  private final List<List<Run>> runs;

  Plots(Results.Panel panel) {
    this.panel = panel;
    runs = List.copyOf(panel.bySolver().values());
  }

  /** Those that the study asks for, or else all that have something to show. */
  List<Svg.Plot> all() {
    List<Plot> chosen = panel.study().plots();
    return (chosen.isEmpty() ? usual() : chosen).stream().map(this::draw).toList();
  }

  private List<Plot> usual() {
    List<Run.Iterate> iterates =
        panel.entries().stream().flatMap(entry -> entry.run().curve().stream()).toList();
    List<Plot> plots = new ArrayList<>();
    plots.add(Plot.of(Plot.X.ITERATIONS, Plot.Y.GAP));
    plots.add(Plot.of(Plot.X.GRADIENTS, Plot.Y.GAP));
    if (iterates.stream().anyMatch(iterate -> iterate.totalWork() > iterate.gradients())) {
      plots.add(Plot.of(Plot.X.WORK, Plot.Y.GAP));
    }
    plots.add(Plot.of(Plot.X.TIME, Plot.Y.GAP));
    plots.add(Plot.of(Plot.X.ITERATIONS, Plot.Y.THETA));
    if (iterates.stream().anyMatch(iterate -> Double.isFinite(iterate.bound()))) {
      plots.add(Plot.of(Plot.X.ITERATIONS, Plot.Y.LYAPUNOV));
    }
    return plots;
  }

  private Svg.Plot draw(Plot plot) {
    List<Series> measured = series(plot, quantity(plot.y()), false);
    List<Series> all = new ArrayList<>();
    if (plot.y() == Plot.Y.LYAPUNOV) {
      all.addAll(series(plot, Plots::boundBesideValue, true));
    }
    all.addAll(measured);
    // Plots of θ and of V share the gap's x axis, so that they can be read against it.
    Axis across = across(series(Plot.of(plot.x(), Plot.Y.GAP), Run.Iterate::gap, false), plot);
    return new Svg.Plot(
        (plot.y() + "-" + plot.x()).toLowerCase(Locale.ROOT),
        plot.xLabel().orElse(title(plot.x())),
        across,
        plot.yLabel().orElse(title(plot.y())),
        plot.y() == Plot.Y.THETA ? thetas(all, plot.yScale()) : falling(all, plot.yScale()),
        all);
  }

  /** So that the bound of a seed that has ended rests at the same iterate as its value. */
  private static double boundBesideValue(Run.Iterate iterate) {
    Double value = iterate.lyapunov();
    return value != null && value.isNaN() ? Double.NaN : iterate.bound();
  }

  private List<Series> series(Plot plot, ToDoubleFunction<Run.Iterate> y, boolean isBound) {
    Series.Ended ended = plot.y() == Plot.Y.THETA ? Series.Ended.LEAVES : Series.Ended.STAYS;
    return IntStream.range(0, runs.size())
        .mapToObj(
            style ->
                new Series(
                    style, Series.over(runs.get(style), quantity(plot.x()), y, ended), isBound))
        .toList();
  }

  private static ToDoubleFunction<Run.Iterate> quantity(Plot.X x) {
    return switch (x) {
      case ITERATIONS -> Run.Iterate::iteration;
      case GRADIENTS -> Run.Iterate::gradients;
      case WORK -> Run.Iterate::totalWork;
      case PASSES -> Run.Iterate::passes;
      case TIME -> iterate -> 1e3 * iterate.seconds();
    };
  }

  private static ToDoubleFunction<Run.Iterate> quantity(Plot.Y y) {
    return switch (y) {
      case GAP -> Run.Iterate::gap;
      case THETA -> Run.Iterate::theta;
      case LYAPUNOV -> iterate -> Objects.requireNonNullElse(iterate.lyapunov(), Double.NaN);
    };
  }

  private static String title(Plot.X x) {
    return switch (x) {
      case ITERATIONS -> "iterations";
      case GRADIENTS -> "gradients";
      case WORK -> "total work (in gradients)";
      case PASSES -> "passes over the data";
      case TIME -> "time (ms)";
    };
  }

  private static String title(Plot.Y y) {
    return switch (y) {
      case GAP -> "f − f*";
      case THETA -> "θ";
      case LYAPUNOV -> "Lyapunov value";
    };
  }

  private Axis falling(List<Series> series, Plot.Scale scale) {
    double first =
        series.stream()
            .flatMap(each -> each.points().stream().limit(1))
            .mapToDouble(Series.Spot::high)
            .filter(value -> value > 0)
            .max()
            .orElse(1);
    double greatest = positive(series).max().orElse(1);
    if (scale == Plot.Scale.LINEAR) {
      return Axis.linear(END_ROOM * Math.min(MOST_LINEAR_GROWTH * first, greatest));
    }
    // An overshoot of the target is cut off too.
    return Axis.logarithmic(
        Math.max(Collections.min(panel.study().targets()), positive(series).min().orElse(1)),
        Math.min(MOST_GROWTH * first, greatest));
  }

  private static Axis thetas(List<Series> series, Plot.Scale scale) {
    if (scale == Plot.Scale.LINEAR
        || (scale == Plot.Scale.AUTO && values(series).anyMatch(theta -> theta < 0))) {
      return Axis.spanning(DoubleStream.concat(DoubleStream.of(0), values(series)));
    }
    return Axis.logarithmic(
        positive(series).min().orElse(1) / THETA_ROOM,
        positive(series).max().orElse(1) * THETA_ROOM);
  }

  private static DoubleStream values(List<Series> series) {
    return series.stream()
        .flatMap(each -> each.points().stream())
        .flatMapToDouble(spot -> DoubleStream.of(spot.low(), spot.high()));
  }

  private static DoubleStream positive(List<Series> series) {
    return values(series).filter(value -> value > 0);
  }

  private static Axis across(List<Series> series, Plot plot) {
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
    boolean even = longest <= UNEVEN * ends[(ends.length - 1) / 4];
    if (plot.xScale() == Plot.Scale.LINEAR || (plot.xScale() == Plot.Scale.AUTO && even)) {
      return Axis.linear(END_ROOM * longest);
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
