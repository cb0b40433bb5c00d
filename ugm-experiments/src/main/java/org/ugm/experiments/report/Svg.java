package org.ugm.experiments.report;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;

/** A figure of plots under one legend. */
final class Svg {
  /** Plots, and the name of each style of line in them. */
  record Figure(String title, List<String> legend, List<Plot> plots) {
    /** One of the plots as a figure of its own. */
    Figure only(Plot plot) {
      return new Figure(
          title + ": " + plot.yTitle() + " against " + plot.xTitle(), legend, List.of(plot));
    }
  }

  /** One plot's frame and content. The name is for its file. */
  record Plot(String name, String xTitle, Axis x, String yTitle, Axis y, List<Series> series) {}

  // Markers repeat the distinction that colours make.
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
  private static final int LEFT = 72;
  // For half of a long label on the last tick.
  private static final int OVERHANG = 10;
  // No font is at hand to measure with; this is a generous mean for 13-pixel Helvetica.
  private static final int LETTER_WIDTH = 7;
  private static final int KEY_WIDTH = 58;
  private static final String BOUND = "guarantee";

  private final Canvas canvas = new Canvas();

  private Svg() {}

  static String draw(Figure figure) {
    List<Plot> plots = figure.plots();
    List<Series> drawn =
        plots.stream()
            .flatMap(plot -> plot.series().stream())
            .filter(series -> !series.points().isEmpty())
            .toList();
    List<Integer> styles = drawn.stream().map(Series::style).distinct().sorted().toList();
    int widest =
        styles.stream().mapToInt(style -> keyWidth(figure.legend().get(style))).max().orElse(0);
    int width = Math.max(plots.size() == 1 ? CELL_WIDTH + OVERHANG : WIDTH, LEFT + widest);
    Svg svg = new Svg();
    int top = svg.legend(figure.legend(), styles, drawn.stream().anyMatch(Series::isBound), width);
    for (int i = 0; i < plots.size(); i++) {
      svg.plot(plots.get(i), LEFT + i % 2 * CELL_WIDTH, top + i / 2 * CELL_HEIGHT);
    }
    int height = top + (plots.size() + 1) / 2 * CELL_HEIGHT - 10;
    return svg.canvas.document(figure.title(), width, height);
  }

  private static int keyWidth(String name) {
    return KEY_WIDTH + LETTER_WIDTH * name.length();
  }

  /** Names the lines of these styles, and returns the height that it took. */
  private int legend(List<String> names, List<Integer> styles, boolean hasBounds, int width) {
    int x = LEFT;
    int y = 16;
    for (int i = 0; i < styles.size() + (hasBounds ? 1 : 0); i++) {
      boolean isBound = i == styles.size();
      int style = isBound ? 0 : styles.get(i);
      String name = isBound ? BOUND : names.get(style);
      if (x + keyWidth(name) > width && x > LEFT) {
        x = LEFT;
        y += 20;
      }
      line("M" + x + " " + y + "h34", style, isBound);
      if (!isBound) {
        marker(x + 17, y, style);
      }
      canvas.text(x + 40, y + 4.5, "start", Canvas.escape(name));
      x += keyWidth(name);
    }
    return y + 24;
  }

  private void plot(Plot plot, int left, int top) {
    canvas.add("<g transform=\"translate(%d %d)\">", left, top);
    canvas.axes(plot.xTitle(), plot.x(), plot.yTitle(), plot.y(), PLOT_WIDTH, PLOT_HEIGHT);
    // A nested svg element clips what leaves the frame.
    canvas.add("<svg width=\"%d\" height=\"%d\">", PLOT_WIDTH, PLOT_HEIGHT);
    plot.series().forEach(series -> series(plot, series));
    if (plot.series().stream()
        .flatMap(series -> series.points().stream())
        .noneMatch(
            spot -> Double.isFinite(plot.x().fraction(spot.x()) + plot.y().fraction(spot.y())))) {
      canvas.text(
          PLOT_WIDTH / 2.0,
          PLOT_HEIGHT / 2.0,
          "middle",
          "no run has a value that these axes can show");
    }
    canvas.add(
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
      canvas.add(
          "<path d=\"M%s %sz\" fill=\"%s\" opacity=\".16\"/>",
          path(plot, spots, Series.Spot::high),
          path(plot, back, Series.Spot::low),
          Canvas.colour(series.style()));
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
    canvas.line(
        path,
        Canvas.colour(style),
        isBound ? "1.1" : "1.7",
        isBound ? "1.5 3" : Canvas.dashes(style));
  }

  private void marker(double x, double y, int style) {
    canvas.add(
        "<path d=\"M%.1f %.1f%s\" fill=\"%s\"/>",
        x, y, MARKERS.get(style % MARKERS.size()), Canvas.colour(style));
  }
}
