package org.ugm.experiments.report;

import java.util.HashMap;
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
  private final Map<String, String> files = new LinkedHashMap<>();
  private int figures;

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
        "Lines are medians over the seeds, and bands span them. A seed that has ended keeps its"
            + " last value, so a median may level off from there. Times are medians of any repeats"
            + " after a warm-up, without set-up or recording. The Lyapunov value is the quantity in"
            + " a method's guarantee, and the dotted line is the bound promised for it. An infinite"
            + " θ is not drawn, nor a zero on a logarithmic axis. The plots against gradients leave"
            + " out line-search trials, Hessian products and Hessians; total work adds them, at"
            + " what each costs in gradients on that problem. Each plot is also a file in"
            + " figures/panels, and each table of costs is LaTeX in tables.");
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

  /** The page's figures and tables, by their paths from its folder. */
  Map<String, String> files() {
    return files;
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
            + (study.repeats() == 0 ? "one timed run" : Text.count(study.repeats(), "timed repeat"))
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
    boolean asksForSeeds =
        panel.study().seeds().size() > 1
            || panel.study().problems().stream()
                .anyMatch(
                    grid ->
                        grid.name().equals(panel.problem().name())
                            && grid.values().getOrDefault("seed", List.of()).size() > 1);
    if (asksForSeeds
        && panel.entries().stream()
            .noneMatch(entry -> entry.draw().parameters().containsKey("seed"))) {
      page.element("p", "aside", "One draw: no seed changes this problem.");
    }
    List<List<List<String>>> costs = Tables.costs(panel);
    if (panel.entries().stream().anyMatch(entry -> !entry.run().failed())) {
      String stem = figure(panel.problem().label(), Figures.convergence(panel));
      for (int i = 0; i < costs.size(); i++) {
        files.put(
            "tables/" + stem + (costs.size() == 1 ? "" : "-" + (i + 1)) + ".tex",
            Latex.table(panel.study().title() + ": " + panel.problem().label(), costs.get(i)));
      }
    }
    costs.forEach(page::table);
    Tables.notes(panel).forEach(note -> page.element("p", "alert", note));
    page.table(Tables.measurements(panel));
    page.element("p", "aside", Tables.reference(panel));
    panel.entries().stream()
        .filter(entry -> entry.run().failed())
        .map(entry -> panel.nameOf(entry.solver()) + " failed: " + entry.run().message())
        .distinct()
        .forEach(message -> page.element("p", "alert", message));
  }

  /** Returns the stem of its files' names. */
  private String figure(String name, Svg.Figure figure) {
    String slug = name.replaceAll("[^A-Za-z0-9]+", "-");
    String stem = Text.format("%02d-%s", ++figures, slug.substring(0, Math.min(60, slug.length())));
    String svg = Svg.draw(figure);
    files.put("figures/" + stem + ".svg", svg);
    page.inline(List.of(svg));
    Map<String, Integer> uses = new HashMap<>();
    for (Svg.Plot plot : figure.plots()) {
      int use = uses.merge(plot.name(), 1, Integer::sum);
      files.put(
          "figures/panels/" + stem + "-" + plot.name() + (use == 1 ? "" : "-" + use) + ".svg",
          Svg.draw(figure.only(plot)));
    }
    return stem;
  }
}
