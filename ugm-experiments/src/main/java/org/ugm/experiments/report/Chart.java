package org.ugm.experiments.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.ugm.core.io.Text;

/**
 * One plot for a {@link Page}, drawn call by call. Its size in bytes is bound by its pixels and not
 * by the length of a curve. What is not finite is left out.
 */
public final class Chart {
  /** How much of the page's width a chart takes. */
  public enum Size {
    /** All of it, with room for the names of lines at their ends. */
    FULL(940, 640, 330),
    HALF(470, 380, 330);

    private final int width;
    private final int plotWidth;
    private final int plotHeight;

    Size(int width, int plotWidth, int plotHeight) {
      this.width = width;
      this.plotWidth = plotWidth;
      this.plotHeight = plotHeight;
    }
  }

  /** A place, in the units of the axes. */
  public record Spot(double x, double y) {}

  private record Name(String text, double y, int style) {}

  private static final int LEFT = 72;
  private static final int TOP = 28;
  private static final int BOTTOM = 48;
  private static final int LINE_HEIGHT = 15;
  // As many as fit to the right of a full chart.
  private static final int NAME_LENGTH = 23;
  // A step of fewer pixels does not show.
  private static final double LEAST_STEP = 0.7;

  private final Size size;
  private final String xTitle;
  private final Axis x;
  private final String yTitle;
  private final Axis y;
  private final Canvas inside = new Canvas();
  private final Canvas outside = new Canvas();
  private final List<Name> names = new ArrayList<>();
  private int marks;

  public Chart(Size size, String xTitle, Axis x, String yTitle, Axis y) {
    this.size = size;
    this.xTitle = xTitle;
    this.x = x;
    this.yTitle = yTitle;
    this.y = y;
  }

  /** Starts at blue, which suits a line that is alone. */
  static String colour(int style) {
    return Canvas.colour(style + 2);
  }

  public void line(List<Spot> spots, int style) {
    inside.line(path(spots), colour(style), "1.9", Canvas.dashes(style));
  }

  /** A line with its name beside its end. */
  public void line(List<Spot> spots, int style, String name) {
    line(spots, style);
    names.add(new Name(name, down(spots.get(spots.size() - 1).y()), style));
  }

  /** One of many lines that only give the background. */
  public void faintLine(List<Spot> spots) {
    inside.line(path(spots), "#c4c4c4", "0.8", "none");
  }

  /** A dashed line that shows where a perfect or a useless model would lie. */
  public void guide(Spot from, Spot to) {
    inside.line(path(List.of(from, to)), "#666", "1", "4 4");
  }

  public void dots(List<Spot> spots, int style, double diameter, double opacity) {
    // One element each, so that dots which overlap grow darker.
    inside.add("<g fill=\"%s\" fill-opacity=\"%.2f\">", colour(style), opacity);
    for (Spot spot : visible(spots)) {
      inside.add(
          "<circle cx=\"%s\" cy=\"%s\" r=\"%s\"/>",
          pixel(across(spot.x())), pixel(down(spot.y())), pixel(diameter / 2));
    }
    inside.add("</g>");
  }

  public void errorBar(Spot spot, double error) {
    if (Double.isFinite(spot.y() + error)) {
      inside.add(
          "<path d=\"M%.1f %.1fh4m-2 0V%.1fm-2 0h4\" fill=\"none\" stroke=\"#999\"/>",
          across(spot.x()) - 2, down(spot.y() - error), down(spot.y() + error));
    }
  }

  /** An upright line with a name, on the side that has more room. */
  public void mark(double at, String name, boolean solid) {
    double place = across(at);
    boolean left = place > size.plotWidth / 2.0;
    outside.line(
        Text.format("M%.1f 0v%d", place, size.plotHeight), "#222", "1.1", solid ? "none" : "4 4");
    outside.add(
        "<text x=\"%.1f\" y=\"%d\" text-anchor=\"%s\" stroke=\"#fff\" stroke-width=\"4\""
            + " paint-order=\"stroke\">%s</text>",
        place + (left ? -6 : 6),
        (LINE_HEIGHT + 3) * ++marks,
        left ? "end" : "start",
        Canvas.escape(name));
  }

  /** A tick of a second scale, above the plot. */
  public void above(double at, String text) {
    outside.add("<path d=\"M%.1f 0v-4\" stroke=\"#444\"/>", across(at));
    outside.text(across(at), -8, "middle", Canvas.escape(text));
  }

  /** The name of that scale. */
  public void aboveTitle(String text) {
    outside.text(size.plotWidth + 28, -8, "start", Canvas.escape(text));
  }

  String svg() {
    Canvas all = new Canvas();
    all.add("<g transform=\"translate(%d %d)\">", LEFT, TOP);
    all.axes(xTitle, x, yTitle, y, size.plotWidth, size.plotHeight);
    // A nested svg element clips what leaves the frame.
    all.add(
        "<rect width=\"%d\" height=\"%d\" fill=\"none\" stroke=\"#444\"/>"
            + "<svg width=\"%1$d\" height=\"%2$d\">%s</svg>%s",
        size.plotWidth, size.plotHeight, inside, outside);
    drawNames(all);
    all.add("</g>\n");
    return all.document(yTitle + " against " + xTitle, size.width, TOP + size.plotHeight + BOTTOM);
  }

  /** Names are pushed down, and then up from the foot, until none covers another. */
  private void drawNames(Canvas canvas) {
    List<Name> order = names.stream().sorted(Comparator.comparingDouble(Name::y)).toList();
    double[] places = new double[order.size()];
    for (int i = 0; i < places.length; i++) {
      places[i] =
          Math.max(order.get(i).y(), i == 0 ? LINE_HEIGHT / 2.0 : places[i - 1] + LINE_HEIGHT);
    }
    for (int i = places.length - 1; i >= 0; i--) {
      places[i] =
          Math.min(
              places[i], i + 1 == places.length ? size.plotHeight : places[i + 1] - LINE_HEIGHT);
      Name name = order.get(i);
      canvas.line(
          Text.format(
              "M%d %.1fL%d %.1fh6", size.plotWidth, name.y(), size.plotWidth + 10, places[i]),
          colour(name.style()),
          "1.9",
          "none");
      canvas.text(
          size.plotWidth + 20,
          places[i] + 4.5,
          "start",
          Canvas.escape(shortened(name.text()))
              + "<title>"
              + Canvas.escape(name.text())
              + "</title>");
    }
  }

  /** The middle goes, as the levels of one column differ at their ends. */
  private static String shortened(String name) {
    int[] points = name.codePoints().toArray();
    int half = NAME_LENGTH / 2;
    return points.length <= NAME_LENGTH
        ? name
        : new String(points, 0, half) + "…" + new String(points, points.length - half, half);
  }

  private String path(List<Spot> all) {
    List<Spot> spots = visible(all);
    StringBuilder path = new StringBuilder();
    double lastX = Double.POSITIVE_INFINITY;
    double lastY = 0;
    for (int i = 0; i < spots.size(); i++) {
      Spot spot = spots.get(i);
      double atX = across(spot.x());
      double atY = down(spot.y());
      boolean inner = i > 0 && i + 1 < spots.size();
      boolean level = inner && spots.get(i - 1).y() == spot.y() && spots.get(i + 1).y() == spot.y();
      if (!inner || (!level && Math.hypot(atX - lastX, atY - lastY) >= LEAST_STEP)) {
        path.append(i == 0 ? "M" : " ").append(pixel(atX)).append(' ').append(pixel(atY));
        lastX = atX;
        lastY = atY;
      }
    }
    return path.toString();
  }

  private List<Spot> visible(List<Spot> spots) {
    return spots.stream()
        .filter(spot -> Double.isFinite(across(spot.x()) + down(spot.y())))
        .toList();
  }

  private static String pixel(double place) {
    return Double.toString(Math.round(10 * place) / 10.0);
  }

  private double across(double value) {
    return size.plotWidth * x.fraction(value);
  }

  private double down(double value) {
    return size.plotHeight * (1 - y.fraction(value));
  }
}
