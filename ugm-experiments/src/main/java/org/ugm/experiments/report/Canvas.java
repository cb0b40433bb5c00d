package org.ugm.experiments.report;

import java.util.List;
import org.ugm.core.io.Text;

/**
 * The SVG that every figure is drawn with. It is written by hand because the Java chart libraries
 * need AWT and installed fonts, which servers lack, and export SVG through GPL or LGPL code.
 */
final class Canvas {
  // Okabe and Ito's colours for colour-blind readers. Dashes repeat the distinction.
  private static final List<String> COLOURS =
      List.of("#000000", "#E69F00", "#0072B2", "#D55E00", "#009E73", "#CC79A7", "#56B4E9");
  private static final List<String> DASHES = List.of("none", "7 3", "9 3 2 3");

  private final StringBuilder out = new StringBuilder();

  static String escape(String text) {
    return text.replace("&", "&amp;")
        .replace("<", "&lt;")
        .replace(">", "&gt;")
        .replace("\"", "&quot;")
        .replaceAll("\\p{Cc}", " ");
  }

  static String colour(int style) {
    return COLOURS.get(style % COLOURS.size());
  }

  static String dashes(int style) {
    return DASHES.get(style / COLOURS.size() % DASHES.size());
  }

  /** A plot's grid, ticks and titles, around the rectangle from the origin to this corner. */
  void axes(String xTitle, Axis x, String yTitle, Axis y, int width, int height) {
    for (double tick : x.ticks()) {
      double at = width * x.fraction(tick);
      add("<path d=\"M%.1f 0v%d\" stroke=\"#e4e4e4\"/>", at, height);
      text(at, height + 19, "middle", x.label(tick));
    }
    for (double tick : y.ticks()) {
      double at = height * (1 - y.fraction(tick));
      add("<path d=\"M0 %.1fh%d\" stroke=\"#e4e4e4\"/>", at, width);
      text(-6, at + 4.5, "end", y.label(tick));
    }
    text(width / 2.0, height + 39, "middle", escape(xTitle));
    add(
        "<text transform=\"translate(-50 %d) rotate(-90)\" text-anchor=\"middle\">%s</text>",
        height / 2, escape(yTitle));
  }

  void line(String path, String colour, String width, String dashes) {
    add(
        "<path d=\"%s\" fill=\"none\" stroke=\"%s\" stroke-width=\"%s\" stroke-dasharray=\"%s\""
            + " stroke-linejoin=\"round\"/>",
        path, colour, width, dashes);
  }

  void text(double x, double y, String anchor, String markup) {
    add("<text x=\"%.1f\" y=\"%.1f\" text-anchor=\"%s\">%s</text>", x, y, anchor, markup);
  }

  void add(String pattern, Object... values) {
    out.append(Text.format(pattern, values));
  }

  /** All that was drawn, as a document of its own. */
  String document(String title, int width, int height) {
    return Text.format(
        "<svg xmlns=\"http://www.w3.org/2000/svg\" role=\"img\" viewBox=\"0 0 %d %d\""
            + " width=\"%1$d\" height=\"%2$d\" font-family=\"Helvetica, Arial, sans-serif\""
            + " font-size=\"13\"><title>%s</title><rect width=\"100%%\" height=\"100%%\""
            + " fill=\"#fff\"/>\n"
            + "%s</svg>\n",
        width, height, escape(title), out);
  }

  @Override
  public String toString() {
    return out.toString();
  }
}
