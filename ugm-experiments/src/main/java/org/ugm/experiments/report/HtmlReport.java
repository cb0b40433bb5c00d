package org.ugm.experiments.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ugm.api.Study;
import org.ugm.core.io.Text;
import org.ugm.experiments.run.Results;

/** The page of an experiment. */
final class HtmlReport {
  private final Page page;
  private final Map<String, String> figures = new LinkedHashMap<>();

  HtmlReport(Results results, Map<String, Object> machine) {
    page = new Page(results.title());
    page.element(
        "p",
        "aside",
        machine.entrySet().stream()
            .map(fact -> fact.getKey() + " " + fact.getValue())
            .collect(Collectors.joining(" · ")));
    page.element(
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
      page.markup("<ol>");
      order.forEach(
          study ->
              page.markup(
                  Text.format(
                      "<li><a href=\"#study-%d\">%s</a></li>",
                      order.indexOf(study), Canvas.escape(study.title()))));
      page.markup("</ol>\n");
    }
    studies.forEach((study, panels) -> study(order.indexOf(study), study, panels));
  }

  String page() {
    return page.html();
  }

  /** The page's figures, by file name. */
  Map<String, String> figures() {
    return figures;
  }

  private void study(int number, Study study, List<Results.Panel> panels) {
    page.markup(Text.format("<h2 id=\"study-%d\">%s</h2>\n", number, Canvas.escape(study.title())));
    if (!study.note().isEmpty() && panels.stream().allMatch(panel -> panel.skipped().isEmpty())) {
      page.element("p", "", study.note());
    }
    page.element(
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
    page.element("h3", "", panel.problem().label());
    if (panel.skipped().isPresent()) {
      page.element("p", "alert", "This problem was skipped: " + panel.skipped().get());
      return;
    }
    if (panel.entries().stream().anyMatch(entry -> !entry.run().failed())) {
      figure(panel.problem().label(), Figures.convergence(panel));
    }
    Tables.costs(panel).forEach(page::table);
    Tables.notes(panel).forEach(note -> page.element("p", "alert", note));
    page.table(Tables.measurements(panel));
    page.element("p", "aside", Tables.reference(panel));
    panel.entries().stream()
        .filter(entry -> entry.run().failed())
        .map(entry -> entry.solver().label() + " failed: " + entry.run().message())
        .distinct()
        .forEach(message -> page.element("p", "alert", message));
  }

  private void figure(String name, String svg) {
    String slug = name.replaceAll("[^A-Za-z0-9]+", "-");
    figures.put(
        Text.format(
            "%02d-%s.svg", figures.size() + 1, slug.substring(0, Math.min(60, slug.length()))),
        svg);
    page.inline(List.of(svg));
  }
}
