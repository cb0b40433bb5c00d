package org.ugm.experiments.report;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ugm.core.io.Text;

/** A scale from data to the unit interval, with round ticks. */
record Axis(double low, double high, boolean logarithmic, List<Double> ticks) {
  private static final int MOST_TICKS = 7;

  static Axis linear(double greatest) {
    double span = greatest > 0 ? greatest : 1;
    double decade = Math.pow(10, Math.floor(Math.log10(span / 5)));
    double step =
        DoubleStream.of(1, 2, 5, 10)
            .map(factor -> factor * decade)
            .filter(size -> span / size < MOST_TICKS - 1)
            .findFirst()
            .orElseThrow();
    return new Axis(
        0,
        span,
        false,
        DoubleStream.iterate(0, tick -> tick <= span * (1 + 1e-9), tick -> tick + step)
            .boxed()
            .toList());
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

  double fraction(double value) {
    return ((logarithmic ? Math.log10(value) : value) - low) / (high - low);
  }

  /** The tick's label, as SVG. */
  String label(double tick) {
    if (!logarithmic) {
      // Long labels would run into the axis title.
      return high < 1e5 || tick == 0
          ? Text.number(tick, 6)
          : Text.format("%.1e", tick).replaceFirst("(\\.0)?e\\+0*", "e");
    }
    String power = Long.toString(Math.round(Math.log10(tick))).replace('-', '−');
    return "10<tspan dy=\"-5\" font-size=\"10\">" + power + "</tspan>";
  }
}
