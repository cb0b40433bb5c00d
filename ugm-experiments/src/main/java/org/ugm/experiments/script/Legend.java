package org.ugm.experiments.script;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.ugm.api.InputException;
import org.ugm.api.Study;

/** What a study's figures and tables call its solvers. */
public final class Legend {
  private static final Pattern PARAMETER = Pattern.compile("\\{([^{}\\s]+)}");

  private Legend() {}

  /** The label for this very configuration, else that for its name, else its own. */
  public static String name(Study study, Configuration solver) {
    String label = study.labels().getOrDefault(solver.label(), study.labels().get(solver.name()));
    if (label == null) {
      return solver.label();
    }
    return PARAMETER
        .matcher(label)
        .replaceAll(
            found -> {
              String value = solver.parameters().get(found.group(1));
              if (value == null) {
                throw new InputException(
                    "the label '"
                        + label
                        + "' uses "
                        + found.group()
                        + ", which is not set in '"
                        + solver.label()
                        + "'");
              }
              return Matcher.quoteReplacement(value);
            });
  }

  /** Refuses any label that is at fault. */
  public static void check(Study study, List<Configuration> solvers) {
    study.labels().keySet().forEach(key -> check(study, solvers, key));
  }

  /** Refuses a label that fits no solver, cannot be filled in, or makes two of them look alike. */
  static void check(Study study, List<Configuration> solvers, String key) {
    List<String> known =
        solvers.stream().flatMap(each -> Stream.of(each.name(), each.label())).distinct().toList();
    if (!known.contains(key)) {
      throw InputException.unknown("solver to label", key, known);
    }
    // Unlabelled solvers come first, so that a clash is always found at a labelled one.
    Map<String, Configuration> taken = new HashMap<>();
    solvers.stream()
        .filter(solver -> !study.labels().containsKey(keyOf(study, solver)))
        .forEach(solver -> taken.put(solver.label(), solver));
    for (String each : study.labels().keySet()) {
      for (Configuration solver : solvers) {
        Configuration other =
            keyOf(study, solver).equals(each) ? taken.put(name(study, solver), solver) : null;
        if (other != null) {
          throw new InputException(
              "'"
                  + other.label()
                  + "' and '"
                  + solver.label()
                  + "' would both be called '"
                  + name(study, solver)
                  + "'; a label may hold a parameter as {name}");
        }
      }
      if (each.equals(key)) {
        return;
      }
    }
  }

  private static String keyOf(Study study, Configuration solver) {
    return study.labels().containsKey(solver.label()) ? solver.label() : solver.name();
  }
}
