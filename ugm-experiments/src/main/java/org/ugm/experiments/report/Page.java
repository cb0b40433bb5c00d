package org.ugm.experiments.report;

import java.util.List;
import java.util.Map;
import org.ugm.core.io.Text;

/**
 * An HTML page that needs nothing else: no scripts, fonts or images from elsewhere. Every text that
 * it is given stays text.
 */
public final class Page {
  private static final String STYLE =
      """
      body { font: 15px/1.5 Helvetica, Arial, sans-serif; color: #1a1a1a; background: #fff;
        max-width: 940px; margin: 2rem auto; padding: 0 1rem }
      h1::first-letter { text-transform: uppercase }
      h2 { margin-top: 2.5rem; border-bottom: 1px solid #ccc }
      figure { margin: 1rem 0; break-inside: avoid; display: flex; flex-wrap: wrap }
      figure > svg { max-width: 100%; height: auto }
      .table { overflow-x: auto }
      table { border-collapse: collapse; border-block: 2px solid; font-size: 13px;
        font-variant-numeric: tabular-nums; margin: .5rem 0 }
      th { border-bottom: 1px solid }
      th, td { padding: .2rem .5rem; text-align: right; white-space: nowrap }
      th:first-child, td:first-child { text-align: left }
      td > svg { display: block }
      dl { display: grid; grid-template-columns: max-content 1fr; gap: .15rem 1.2rem }
      dt { color: #555 }
      dd { margin: 0; overflow-wrap: anywhere }
      .key { display: inline-block; margin-right: 1.2rem }
      .aside { color: #555; font-size: 13px }
      .alert { border-left: 4px solid #D55E00; padding-left: .7rem }
      """;
  private static final int HALF_BAR = 150;

  private final StringBuilder html = new StringBuilder();

  public Page(String title) {
    html.append(
        "<!DOCTYPE html>\n"
            + "<html lang=\"en\"><head><meta charset=\"utf-8\"><meta name=\"viewport\""
            + " content=\"width=device-width\">");
    element("title", "", title);
    html.append("<style>\n").append(STYLE).append("</style></head><body>\n");
    element("h1", "", title);
  }

  /** Adds an element, whose style is "aside", "alert" or none. */
  public void element(String tag, String style, String text) {
    html.append('<')
        .append(tag)
        .append(style.isEmpty() ? "" : " class=\"" + style + "\"")
        .append('>')
        .append(Canvas.escape(text))
        .append("</")
        .append(tag)
        .append('>');
  }

  /** Named facts, one under the other. */
  public void facts(Map<String, String> facts) {
    html.append("<dl>");
    facts.forEach(
        (name, fact) -> {
          element("dt", "", name);
          element("dd", "", fact);
        });
    html.append("</dl>\n");
  }

  /** A table whose first row is its head. */
  public void table(List<List<String>> rows) {
    table(rows, new double[0]);
  }

  /** The same, with a bar to the left or right for each row's signed size. */
  public void table(List<List<String>> rows, double[] sizes) {
    if (rows.isEmpty()) {
      return;
    }
    double greatest = Double.MIN_NORMAL;
    for (double size : sizes) {
      greatest = Math.max(greatest, Math.abs(size));
    }
    html.append("<div class=\"table\"><table>");
    for (int i = 0; i < rows.size(); i++) {
      String tag = i == 0 ? "th" : "td";
      html.append("<tr>");
      rows.get(i).forEach(cell -> element(tag, "", cell));
      if (sizes.length > 0) {
        html.append(i == 0 ? "<th></th>" : "<td>" + bar(sizes[i - 1] / greatest) + "</td>");
      }
      html.append("</tr>\n");
    }
    html.append("</table></div>\n");
  }

  private static String bar(double share) {
    return Text.format(
        "<svg width=\"%d\" height=\"14\"><path d=\"M%d 7h%.1f\" stroke=\"%s\""
            + " stroke-width=\"12\"/><path d=\"M%2$d 0v14\" stroke=\"#444\"/></svg>",
        2 * HALF_BAR, HALF_BAR, share * HALF_BAR, Canvas.colour(share < 0 ? 3 : 2));
  }

  /** Charts side by side. */
  public void figure(List<Chart> charts) {
    inline(charts.stream().map(Chart::svg).toList());
  }

  /** Names the lines of the charts that follow, in the order of their styles. */
  public void legend(List<String> names) {
    html.append("<p class=\"aside\">");
    for (int i = 0; i < names.size(); i++) {
      Canvas swatch = new Canvas();
      swatch.line("M0 4h26", Chart.colour(i), "2.5", Canvas.dashes(i));
      html.append("<span class=\"key\"><svg width=\"30\" height=\"9\">")
          .append(swatch)
          .append("</svg>")
          .append(Canvas.escape(names.get(i)))
          .append("</span>");
    }
    html.append("</p>\n");
  }

  void inline(List<String> svgs) {
    html.append("<figure>");
    // Inside HTML the namespace is implied.
    svgs.forEach(svg -> html.append(svg.replaceFirst(" xmlns=\"[^\"]*\"", "")));
    html.append("</figure>\n");
  }

  void markup(String markup) {
    html.append(markup);
  }

  public String html() {
    return html + "</body></html>\n";
  }
}
