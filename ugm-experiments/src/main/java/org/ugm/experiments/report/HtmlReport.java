package org.ugm.experiments.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ugm.api.Study;
import org.ugm.core.io.Text;
import org.ugm.experiments.run.Results;

/** One page that needs nothing else: no scripts, fonts or images from elsewhere. */
final class HtmlReport {
  private static final String STYLE =
      """
      body { font: 15px/1.5 Helvetica, Arial, sans-serif; color: #1a1a1a; background: #fff;
        max-width: 940px; margin: 2rem auto; padding: 0 1rem }
      h1::first-letter { text-transform: uppercase }
      h2 { margin-top: 2.5rem; border-bottom: 1px solid #ccc }
      figure { margin: 1rem 0; break-inside: avoid }
      figure > svg { max-width: 100%; height: auto }
      .table { overflow-x: auto }
      table { border-collapse: collapse; border-block: 2px solid; font-size: 13px;
        font-variant-numeric: tabular-nums; margin: .5rem 0 }
      th { border-bottom: 1px solid }
      th, td { padding: .2rem .5rem; text-align: right; white-space: nowrap }
      th:first-child, td:first-child { text-align: left }
      .aside { color: #555; font-size: 13px }
      .alert { border-left: 4px solid #D55E00; padding-left: .7rem }
      """;

  private final StringBuilder page = new StringBuilder();
  private final Map<String, String> figures = new LinkedHashMap<>();

  HtmlReport(Results results, Map<String, Object> machine) {
    page.append(
        "<!DOCTYPE html>\n"
            + "<html lang=\"en\"><head><meta charset=\"utf-8\"><meta name=\"viewport\""
            + " content=\"width=device-width\">");
    element("title", "", results.title());
    page.append("<style>\n").append(STYLE).append("</style></head><body>\n");
    element("h1", "", results.title());
    element(
        "p",
        "aside",
        machine.entrySet().stream()
            .map(fact -> fact.getKey() + " " + fact.getValue())
            .collect(Collectors.joining(" · ")));
    element(
        "p",
        "",
        "Lines are medians over the seeds, and bands span them. Times are medians of repeats after"
            + " a warm-up, without set-up or recording. A dotted line is the theoretical bound on"
            + " the quantity in a method's guarantee, such as its Lyapunov function, which need not"
            + " be the gap itself. An infinite or zero θ is not drawn. The plots against gradients"
            + " leave out line-search trials, Hessian products and Hessians; the tables count them"
            + " wherever a solver used any.");
    Map<Study, List<Results.Panel>> studies =
        results.panels().stream()
            .collect(
                Collectors.groupingBy(
                    Results.Panel::study, LinkedHashMap::new, Collectors.toList()));
    List<Study> order = List.copyOf(studies.keySet());
    if (order.size() > 1) {
      page.append("<ol>");
      order.forEach(
          study ->
              page.append(
                  Text.format(
                      "<li><a href=\"#study-%d\">%s</a></li>",
                      order.indexOf(study), Svg.escape(study.title()))));
      page.append("</ol>\n");
    }
    studies.forEach((study, panels) -> study(order.indexOf(study), study, panels));
    page.append("</body></html>\n");
  }

  String page() {
    return page.toString();
  }

  /** The page's figures, by file name. */
  Map<String, String> figures() {
    return figures;
  }

  private void study(int number, Study study, List<Results.Panel> panels) {
    page.append(Text.format("<h2 id=\"study-%d\">%s</h2>\n", number, Svg.escape(study.title())));
    if (!study.note().isEmpty() && panels.stream().allMatch(panel -> panel.skipped().isEmpty())) {
      element("p", "", study.note());
    }
    element(
        "p",
        "aside",
        "At most "
            + Text.count(study.maxIterations(), "iteration")
            + ", "
            + Text.count(study.repeats(), "timed repeat")
            + (study.seeds().isEmpty() ? "." : ", seeds " + study.seeds() + "."));
    List<Results.Panel> quadratics =
        panels.stream().filter(panel -> !panel.spectrum().isEmpty()).toList();
    if (quadratics.size() > 1) {
      figure("spectra", Figures.spectra(quadratics));
    }
    panels.forEach(this::panel);
  }

  private void panel(Results.Panel panel) {
    element("h3", "", panel.problem().label());
    if (panel.skipped().isPresent()) {
      element("p", "alert", "This problem was skipped: " + panel.skipped().get());
      return;
    }
    if (panel.entries().stream().anyMatch(entry -> !entry.run().failed())) {
      figure(panel.problem().label(), Figures.convergence(panel));
    }
    Tables.costs(panel).forEach(this::table);
    Tables.notes(panel).forEach(note -> element("p", "alert", note));
    table(Tables.measurements(panel));
    element("p", "aside", Tables.reference(panel));
    panel.entries().stream()
        .filter(entry -> entry.run().failed())
        .map(entry -> entry.solver().label() + " failed: " + entry.run().message())
        .distinct()
        .forEach(message -> element("p", "alert", message));
  }

  private void figure(String name, String svg) {
    String slug = name.replaceAll("[^A-Za-z0-9]+", "-");
    figures.put(
        Text.format(
            "%02d-%s.svg", figures.size() + 1, slug.substring(0, Math.min(60, slug.length()))),
        svg);
    // Inside HTML the namespace is implied.
    page.append("<figure>").append(svg.replaceFirst(" xmlns=\"[^\"]*\"", "")).append("</figure>\n");
  }

  private void table(List<List<String>> rows) {
    if (rows.isEmpty()) {
      return;
    }
    page.append("<div class=\"table\"><table>");
    for (int i = 0; i < rows.size(); i++) {
      String tag = i == 0 ? "th" : "td";
      page.append("<tr>");
      rows.get(i).forEach(cell -> element(tag, "", cell));
      page.append("</tr>\n");
    }
    page.append("</table></div>\n");
  }

  private void element(String tag, String style, String text) {
    page.append('<')
        .append(tag)
        .append(style.isEmpty() ? "" : " class=\"" + style + "\"")
        .append('>')
        .append(Svg.escape(text))
        .append("</")
        .append(tag)
        .append('>');
  }
}
