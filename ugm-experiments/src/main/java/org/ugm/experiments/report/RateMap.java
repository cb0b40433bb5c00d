package org.ugm.experiments.report;

import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.ugm.core.io.AtomicFile;
import org.ugm.core.io.Text;
import org.ugm.experiments.proof.Choice;
import org.ugm.experiments.proof.RatePlane;

/** The picture of a {@link RatePlane}, and its table. */
public final class RateMap {
  private static final int WIDTH = 640;
  private static final int HEIGHT = 470;
  private static final int LEFT = 64;
  private static final int TOP = 58;
  private static final int KEY_LEFT = WIDTH + 30;
  private static final int KEY_WIDTH = 216;
  private static final int BAND_HEIGHT = 24;
  private static final int LINE_HEIGHT = 17;
  // Ticks nearer than this many pixels would share their labels' room.
  private static final int TICK_ROOM = 24;

  // From slow to fast, and ever darker, so that the order survives in grey.
  private static final List<String> BANDS =
      List.of(
          "#fdf8dc", "#eef5bb", "#d0ebb0", "#a2d9b4", "#6ec5bd", "#41adc4", "#2b89bb", "#2563a7",
          "#233f91");
  private static final String UNPROVED = "#f6d2bd";
  private static final String DIVERGENT = "#e4e4e4";
  // Each band's least share of the best possible speed, as a power of gradient descent's share.
  private static final double[] POWERS = {
    Double.POSITIVE_INFINITY, 1.35, 1, 0.75, 0.55, 0.4, 0.27, 0.16, 0.07
  };

  private final RatePlane plane;
  private final List<RatePlane.Method> methods;
  private final Canvas canvas = new Canvas();

  private RateMap(RatePlane plane, List<RatePlane.Method> methods) {
    this.plane = plane;
    this.methods =
        methods.stream().sorted(Comparator.comparingDouble(RatePlane.Method::rate)).toList();
  }

  /** Writes map.svg and map.csv into a folder. */
  public static void write(RatePlane plane, List<RatePlane.Method> methods, Path folder) {
    String svg = new RateMap(plane, methods).svg();
    AtomicFile.write(folder.resolve("map.svg"), out -> out.write(svg));
    AtomicFile.write(
        folder.resolve("map.csv"),
        out -> {
          out.write("q,theta,rate\n");
          for (int row = 0; row < RatePlane.ROWS; row++) {
            for (int column = 0; column < RatePlane.COLUMNS; column++) {
              double rate = plane.rate(column, row);
              out.write(
                  plane.q(column) + "," + plane.theta(row) + "," + (rate < 1 ? rate : "") + "\n");
            }
          }
        });
  }

  private String svg() {
    String title = "The proved rate for every q and θ, at κ = " + Text.number(plane.kappa(), 6);
    canvas.add("<g transform=\"translate(%d %d)\">", LEFT, TOP);
    canvas.add("<text y=\"-32\" font-size=\"17\" font-weight=\"bold\">%s</text>", title);
    canvas.add(
        "<text y=\"-13\" fill=\"#555\">%s</text>",
        "f − f* ≤ C·rateᵏ on every L-smooth, μ-strongly convex function");
    drawRegions();
    drawAxes();
    drawMethods();
    drawKey();
    canvas.add("</g>\n");
    return canvas.document(title, LEFT + KEY_LEFT + KEY_WIDTH, TOP + HEIGHT + 52);
  }

  /**
   * The greatest rate in a band. Speed is −log rate, and no method's exceeds that of (1 − 1/√κ)².
   */
  private double threshold(int band) {
    double best = -2 * Math.log1p(-1 / Math.sqrt(plane.kappa()));
    double plain = Math.min(best / 4, -2 * Math.log1p(-1 / plane.kappa()));
    return Double.parseDouble(rate(Math.exp(-best * Math.pow(plain / best, POWERS[band])), 2));
  }

  private void drawRegions() {
    canvas.add("<rect width=\"%d\" height=\"%d\" fill=\"%s\"/>", WIDTH, HEIGHT, DIVERGENT);
    canvas.add(
        "<text x=\"%d\" y=\"%d\" fill=\"#555\" font-size=\"15\">diverges on a quadratic</text>",
        WIDTH / 14, HEIGHT * 3 / 5);
    fill((column, row) -> 1 - quadraticRate(column, row), UNPROVED, "none");
    for (int band = 0; band < BANDS.size(); band++) {
      double threshold = threshold(band);
      fill(
          (column, row) -> threshold - plane.rate(column, row),
          BANDS.get(band),
          band == 0 ? "#555" : "none");
    }
  }

  private double quadraticRate(int column, int row) {
    return Choice.of(plane.kappa(), plane.q(column), plane.theta(row)).quadraticRate(plane.kappa());
  }

  private boolean hasUnprovedNodes() {
    return IntStream.range(0, RatePlane.ROWS)
        .anyMatch(
            row ->
                IntStream.range(0, RatePlane.COLUMNS)
                    .anyMatch(
                        column -> plane.rate(column, row) >= 1 && quadraticRate(column, row) < 1));
  }

  private void fill(Contour.Field field, String colour, String outline) {
    canvas.add(
        "<path d=\"%s\" fill=\"%s\" fill-rule=\"evenodd\" stroke=\"%s\""
            + " stroke-linejoin=\"round\"/>\n",
        new Contour(field, RatePlane.COLUMNS, RatePlane.ROWS).path(WIDTH, HEIGHT), colour, outline);
  }

  private void drawAxes() {
    canvas.add("<rect width=\"%d\" height=\"%d\" fill=\"none\" stroke=\"#444\"/>", WIDTH, HEIGHT);
    double due = 0;
    for (double q :
        DoubleStream.concat(
                DoubleStream.of(0, 0.5),
                DoubleStream.iterate(0.1, rest -> rest / 10).limit(13).map(rest -> 1 - rest))
            .toArray()) {
      double x = WIDTH * plane.across(q);
      String label = Text.number(q, 14);
      if (x >= due && x <= WIDTH) {
        canvas.add("<path d=\"M%.1f %dv5\" stroke=\"#444\"/>", x, HEIGHT);
        canvas.text(x, HEIGHT + 20, "middle", label);
        due = x + TICK_ROOM + 8 * label.length();
      }
    }
    due = HEIGHT;
    for (double theta :
        DoubleStream.concat(
                DoubleStream.of(-0.5, 0, 0.5),
                IntStream.range(0, 14)
                    .mapToDouble(i -> Math.pow(10, Math.floor(i / 2.0)) * (i % 2 == 0 ? 1 : 3)))
            .toArray()) {
      double y = down(theta);
      if (y >= 0 && (y <= due || theta == 0)) {
        canvas.add("<path d=\"M0 %.1fh-5\" stroke=\"#444\"/>", y);
        canvas.text(-8, y + 4.5, "end", Text.number(theta, 3).replace('-', '−'));
        due = y - TICK_ROOM;
      }
    }
    canvas.line(Text.format("M0 %.1fh%d", down(0), WIDTH), "#555", "0.8", "3 4");
    canvas.add(
        "<text x=\"8\" y=\"%.1f\" fill=\"#555\" font-style=\"italic\">negative θ</text>",
        down(0) + 17);
    canvas.text(
        WIDTH / 2.0, HEIGHT + 42, "middle", "q: the weight that the average of bold steps keeps");
    canvas.add(
        "<text transform=\"translate(-46 %d) rotate(-90)\" text-anchor=\"middle\">θ: the weight of"
            + " the cautious step</text>",
        HEIGHT / 2);
  }

  private double down(double theta) {
    return HEIGHT * (1 - plane.up(theta));
  }

  /**
   * The leftmost third have their names to the left. Each goes below any name that it would cover.
   */
  private void drawMethods() {
    List<RatePlane.Method> shown =
        methods.stream()
            .filter(RatePlane.Method::onPlane)
            .sorted(Comparator.comparingDouble(method -> -method.theta()))
            .toList();
    double middle =
        shown.stream()
            .mapToDouble(method -> plane.across(method.q()))
            .sorted()
            .skip(shown.size() / 3)
            .findFirst()
            .orElse(0);
    double[] lowest = {Double.NEGATIVE_INFINITY, Double.NEGATIVE_INFINITY};
    for (RatePlane.Method method : shown) {
      double x = WIDTH * plane.across(method.q());
      double y = down(method.theta());
      int side = plane.across(method.q()) < middle ? 0 : 1;
      lowest[side] = Math.max(y, lowest[side] + LINE_HEIGHT);
      double end = x + (side == 0 ? -20 : 20);
      canvas.line(
          Text.format("M%.1f %.1fL%.1f %.1f", x, y, end, lowest[side]), "#111", "1", "none");
      canvas.add(
          "<circle cx=\"%.1f\" cy=\"%.1f\" r=\"4.5\" fill=\"#fff\" stroke=\"#111\""
              + " stroke-width=\"1.5\"/>",
          x, y);
      canvas.add(
          "<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\" font-weight=\"bold\" stroke=\"#fff\""
              + " stroke-width=\"3.5\" stroke-linejoin=\"round\" paint-order=\"stroke\">%s</text>",
          end + (side == 0 ? -3 : 3),
          lowest[side] + 4.5,
          side == 0 ? "end" : "start",
          Canvas.escape(method.name()));
    }
  }

  private void drawKey() {
    canvas.add("<g transform=\"translate(%d 0)\">", KEY_LEFT);
    int y = 0;
    for (int band = BANDS.size() - 1; band >= 0; band--, y += BAND_HEIGHT) {
      swatch(
          y,
          BANDS.get(band),
          "under "
              + Text.number(threshold(band), 15)
              + (band == BANDS.size() - 1 ? ": fastest" : ""));
    }
    if (hasUnprovedNodes()) {
      swatch(y + 8, UNPROVED, "no proof found");
      y += BAND_HEIGHT;
    }
    swatch(y + 8, DIVERGENT, "no proof exists");
    y += 2 * BAND_HEIGHT + 14;
    for (RatePlane.Method method :
        methods.subList(0, Math.min(methods.size(), (HEIGHT - y) / LINE_HEIGHT + 1))) {
      canvas.text(0, y, "start", Canvas.escape(method.name()) + (method.onPlane() ? "" : " *"));
      canvas.text(
          KEY_WIDTH - 36,
          y,
          "end",
          Double.isNaN(method.rate()) ? "no proof" : rate(method.rate(), 3));
      y += LINE_HEIGHT;
    }
    if (methods.stream().anyMatch(method -> !method.onPlane())) {
      canvas.add(
          "<text y=\"%d\" fill=\"#555\" font-size=\"12\">* other steps, or off this plane</text>",
          y + 4);
    }
    canvas.add("</g>");
  }

  private void swatch(int y, String colour, String label) {
    canvas.add("<rect y=\"%d\" width=\"22\" height=\"%d\" fill=\"%s\"/>", y, BAND_HEIGHT, colour);
    canvas.text(30, y + BAND_HEIGHT / 2.0 + 4.5, "start", label);
  }

  /** With so many digits of its distance from 1. */
  private static String rate(double rate, int digits) {
    return rate >= 1 ? "1" : Text.format("%." + (digits + (int) -Math.log10(1 - rate)) + "f", rate);
  }
}
