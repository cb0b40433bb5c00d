package org.ugm.experiments.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import org.ugm.core.io.Text;

/**
 * A figure of plots under one legend. It is written by hand because the Java chart libraries need
 * AWT and installed fonts, which servers lack, and export SVG through GPL or LGPL code.
 */
final class Svg {
  /** One plot's frame and content. */
  record Plot(String xTitle, Axis x, String yTitle, Axis y, List<Series> series) {}

  // Okabe and Ito's colours for colour-blind readers. Markers and dashes repeat the distinction.
  private static final List<String> COLOURS =
      List.of("#000000", "#E69F00", "#0072B2", "#D55E00", "#009E73", "#CC79A7", "#56B4E9");
  private static final List<String> DASHES = List.of("none", "7 3", "9 3 2 3");
  private static final List<String> MARKERS =
      List.of(
          "m-3.4 0a3.4 3.4 0 1 0 6.8 0a3.4 3.4 0 1 0-6.8 0",
          "m-3-3h6v6h-6z",
          "m0-4.2l4 7h-8z",
          "m0-4.4l4 4.4l-4 4.4l-4-4.4z",
          "m0 4.2l4-7h-8z");
  private static final int WIDTH = 940;
  private static final int CELL_WIDTH = WIDTH / 2;
  private static final int CELL_HEIGHT = 290;
  private static final int PLOT_WIDTH = 380;
  private static final int PLOT_HEIGHT = 228;
  private static final int MARKERS_PER_LINE = 5;

  private final StringBuilder out = new StringBuilder();

  private Svg() {}

  static String figure(String title, List<String> legend, List<Plot> plots) {
    Svg svg = new Svg();
    int top =
        svg.legend(
            legend,
            plots.stream()
                .flatMap(plot -> plot.series().stream())
                .anyMatch(series -> series.isBound() && !series.points().isEmpty()));
    for (int i = 0; i < plots.size(); i++) {
      svg.plot(plots.get(i), 72 + i % 2 * CELL_WIDTH, top + i / 2 * CELL_HEIGHT);
    }
    int height = top + (plots.size() + 1) / 2 * CELL_HEIGHT - 10;
    return Text.format(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" viewBox=\"0 0 %d %d\""
            + " width=\"%1$d\" height=\"%2$d\" font-family=\"Helvetica, Arial, sans-serif\""
            + " font-size=\"13\"><title>%s</title><rect width=\"100%%\" height=\"100%%\""
            + " fill=\"#fff\"/>\n"
            + "%s</svg>\n",
        WIDTH, height, escape(title), svg.out);
  }

  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replaceAll("\\p{Cc}", " ");
  }

  /** Returns the height that it took. */
  private int legend(List<String> names, boolean hasBounds) {
    int x = 72;
    int y = 16;
    for (int style = 0; style < names.size() + (hasBounds ? 1 : 0); style++) {
      boolean isBound = style == names.size();
      String name = isBound ? "guarantee" : names.get(style);
      int width = 58 + 7 * name.length();
      if (x + width > WIDTH && x > 72) {
        x = 72;
        y += 20;
      }
      line("M" + x + " " + y + "h34", isBound ? 0 : style, isBound);
      if (!isBound) {
        marker(x + 17, y, style);
      }
      text(x + 40, y + 4.5, "start", escape(name));
      x += width;
    }
    return y + 24;
  }

  private void plot(Plot plot, int left, int top) {
    add("<g transform=\"translate(%d %d)\">", left, top);
    for (double tick : plot.x().ticks()) {
      double x = PLOT_WIDTH * plot.x().fraction(tick);
      add("<path d=\"M%.1f 0v%d\" stroke=\"#e4e4e4\"/>", x, PLOT_HEIGHT);
      text(x, PLOT_HEIGHT + 19, "middle", plot.x().label(tick));
    }
    for (double tick : plot.y().ticks()) {
      double y = PLOT_HEIGHT * (1 - plot.y().fraction(tick));
      add("<path d=\"M0 %.1fh%d\" stroke=\"#e4e4e4\"/>", y, PLOT_WIDTH);
      text(-6, y + 4.5, "end", plot.y().label(tick));
    }
    text(PLOT_WIDTH / 2.0, PLOT_HEIGHT + 39, "middle", escape(plot.xTitle()));
    add(
        "<text transform=\"translate(-50 %d) rotate(-90)\" text-anchor=\"middle\">%s</text>",
        PLOT_HEIGHT / 2, escape(plot.yTitle()));
    // A nested svg element clips what leaves the frame.
    add("<svg width=\"%d\" height=\"%d\">", PLOT_WIDTH, PLOT_HEIGHT);
    plot.series().forEach(series -> series(plot, series));
    add(
        "</svg><rect width=\"%d\" height=\"%d\" fill=\"none\" stroke=\"#444\"/></g>\n",
        PLOT_WIDTH, PLOT_HEIGHT);
  }

  private void series(Plot plot, Series series) {
    List<Series.Spot> spots =
        series.points().stream()
            .filter(spot -> Double.isFinite(plot.x().fraction(spot.x())))
            .toList();
    if (spots.isEmpty()) {
      return;
    }
    if (!series.isBound() && spots.stream().anyMatch(spot -> spot.high() > spot.low())) {
      List<Series.Spot> back = new ArrayList<>(spots);
      Collections.reverse(back);
      add(
          "<path d=\"M%s %sz\" fill=\"%s\" opacity=\".16\"/>",
          path(plot, spots, Series.Spot::high),
          path(plot, back, Series.Spot::low),
          colour(series.style()));
    }
    line("M" + path(plot, spots, Series.Spot::y), series.style(), series.isBound());
    double start = across(plot, spots.get(0));
    double gap = (across(plot, spots.get(spots.size() - 1)) - start) / MARKERS_PER_LINE;
    // Staggered, so that curves which coincide still show every marker.
    double due = start + gap * (0.2 + series.style() * 0.618 % 1);
    for (Series.Spot spot : series.isBound() ? List.<Series.Spot>of() : spots) {
      if (across(plot, spot) >= due) {
        marker(across(plot, spot), down(plot, spot.y()), series.style());
        due += gap;
      }
    }
  }

  private static String path(Plot plot, List<Series.Spot> spots, ToDoubleFunction<Series.Spot> y) {
    return spots.stream()
        .map(
            spot ->
                Math.round(10 * across(plot, spot)) / 10.0
                    + " "
                    + Math.round(10 * down(plot, y.applyAsDouble(spot))) / 10.0)
        .collect(Collectors.joining(" "));
  }

  private static double across(Plot plot, Series.Spot spot) {
    return PLOT_WIDTH * plot.x().fraction(spot.x());
  }

  /** A gap of zero or less lies below every logarithmic axis. */
  private static double down(Plot plot, double value) {
    double fraction = plot.y().fraction(value);
    return PLOT_HEIGHT * (1 - (Double.isFinite(fraction) ? fraction : -1));
  }

  private void line(String path, int style, boolean isBound) {
    add(
        "<path d=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%s\" stroke-dasharray=\"%s\""
            + " stroke-linejoin=\"round\"/>",
        path,
        colour(style),
        isBound ? "1.1" : "1.7",
        isBound ? "1.5 3" : DASHES.get(style / COLOURS.size() % DASHES.size()));
  }

  private void marker(double x, double y, int style) {
    add(
        "<path d=\"M%.1f %.1f%s\" fill=\"%s\"/>",
        x, y, MARKERS.get(style % MARKERS.size()), colour(style));
  }

  private void text(double x, double y, String anchor, String markup) {
    add("<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>", x, y, anchor, markup);
  }

  private static String colour(int style) {
    return COLOURS.get(style % COLOURS.size());
  }

  private void add(String pattern, Object... values) {
    out.append(Text.format(pattern, values));
  }
}
