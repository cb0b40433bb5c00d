package org.ugm.experiments.report;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.ugm.core.io.Text;

/** A scale from data to the unit interval, with round ticks. */
public record Axis(double low, double high, boolean logarithmic, List<Double> ticks) {
  private static final int MOST_TICKS = 7;

  // The share of an axis that is left clear at each end, so that no dot lies on the frame.
  private static final double MARGIN = 0.03;
  // Values that agree to this share of their size are drawn as one, which keeps labels short.
  private static final double LEAST_SPAN = 1e-4;
  // Outside these sizes a label has an exponent, as a long one would run into the axis title.
  private static final double LEAST_PLAIN = 1e-2;
  private static final double GREATEST_PLAIN = 1e5;

  static Axis linear(double greatest) {
    double span = greatest > 0 ? greatest : 1;
    double step = step(span);
    return new Axis(
        0,
        span,
        false,
        DoubleStream.iterate(0, tick -> tick <= span * (1 + 1e-9), tick -> tick + step)
            .boxed()
            .toList());
  }

  /** Holds those of the values that are finite. */
  public static Axis spanning(DoubleStream values) {
    DoubleSummaryStatistics range = values.filter(Double::isFinite).summaryStatistics();
    double least = range.getCount() == 0 ? 0 : range.getMin();
    double greatest = range.getCount() == 0 ? 0 : range.getMax();
    double size = Math.max(Math.abs(least), Math.abs(greatest));
    double span = greatest - least;
    double margin = size < Double.MIN_NORMAL ? 1 : Math.max(MARGIN * span, LEAST_SPAN * size);
    double step = step(span + 2 * margin);
    return new Axis(
        least - margin,
        greatest + margin,
        false,
        LongStream.rangeClosed(
                (long) Math.ceil((least - margin) / step),
                (long) Math.floor((greatest + margin) / step))
            .mapToObj(count -> count * step)
            .toList());
  }

  private static double step(double span) {
    double decade = Math.pow(10, Math.floor(Math.log10(span / 5)));
    return DoubleStream.of(1, 2, 5, 10)
        .map(factor -> factor * decade)
        .filter(size -> span / size < MOST_TICKS - 1)
        .findFirst()
        .orElseThrow();
  }

  /** Logarithmic, from the greatest down to the least; to whole decades if it would lack ticks. */
  public static Axis falling(double greatest, double least) {
    Axis decades = logarithmic(least, greatest);
    List<Double> inner =
        decades.ticks.stream().filter(tick -> tick >= least && tick <= greatest).toList();
    return inner.size() < 2
        ? new Axis(decades.high, decades.low, true, decades.ticks)
        : new Axis(Math.log10(greatest), Math.log10(least), true, inner);
  }

  /** Spans whole decades. */
  static Axis logarithmic(double least, double greatest) {
    boolean empty = !(least <= greatest);
    int first = empty ? 0 : (int) Math.floor(Math.log10(least) + 1e-9);
    int last = Math.max(first + 1, empty ? 1 : (int) Math.ceil(Math.log10(greatest) - 1e-9));
    int step = (last - first + MOST_TICKS - 1) / MOST_TICKS;
    return new Axis(
        first,
        last,
        true,
        IntStream.rangeClosed(first, last)
            .filter(power -> power % step == 0)
            .mapToObj(power -> Math.pow(10, power))
            .toList());
  }

  public double fraction(double value) {
    return ((logarithmic ? Math.log10(value) : value) - low) / (high - low);
  }

  /** The tick's label, as SVG. */
  String label(double tick) {
    if (!logarithmic) {
      double size = Math.max(Math.abs(low), Math.abs(high));
      String label =
          (size >= LEAST_PLAIN && size < GREATEST_PLAIN) || tick == 0
              ? Text.number(tick, 6)
              : Text.format("%.5e", tick).replaceFirst("\\.?0*e\\+?(-?)0*", "e$1");
      return label.replace('-', '−');
    }
    String power = Long.toString(Math.round(Math.log10(tick))).replace('-', '−');
    return "10<tspan dy=\"-5\" font-size=\"10\">" + power + "</tspan>";
  }
}
