package org.ugm.experiments.run;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import org.ugm.api.Study;
import org.ugm.experiments.script.Configuration;
import org.ugm.experiments.script.Legend;

/**
 * All that an experiment has found.
 *
 * @param name the experiment's name
 * @param title its title
 * @param panels one for each problem of each study
 * @param reused how many runs came from an earlier invocation
 */
public record Results(String name, String title, List<Panel> panels, int reused) {
  /** One problem with every solver's runs; or, if it was skipped, the reason. */
  public record Panel(
      Study study,
      Configuration problem,
      List<Entry> entries,
      List<Double> spectrum,
      Optional<String> skipped) {
    /** What legends and tables call the solver. */
    public String nameOf(Configuration solver) {
      return Legend.name(study, solver);
    }

    /** Each solver's runs over the seeds, in the script's order. */
    public Map<Configuration, List<Run>> bySolver() {
      return entries.stream()
          .collect(
              Collectors.groupingBy(
                  Entry::solver,
                  LinkedHashMap::new,
                  Collectors.mapping(Entry::run, Collectors.toList())));
    }
  }

  /** A run, with the solver and the draw of the problem. */
  public record Entry(Configuration draw, Configuration solver, Run run) {}

  public List<Entry> entries() {
    return panels.stream().flatMap(panel -> panel.entries().stream()).toList();
  }
}
