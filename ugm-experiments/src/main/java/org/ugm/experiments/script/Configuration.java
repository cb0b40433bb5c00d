package org.ugm.experiments.script;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.ugm.api.InputException;
import org.ugm.api.Study;

/** A plugin with one value for each parameter that the script sets. */
public record Configuration(String name, Map<String, String> parameters) {
  /** Every combination of a grid's values, with the last parameter changing fastest. */
  static List<Configuration> expand(Study.Grid grid) {
    if (grid.values().values().stream().mapToDouble(List::size).reduce(1, (a, b) -> a * b)
        > 100_000) {
      throw new InputException(
          "the grid of " + grid.name() + " is above the limit of 100000 combinations");
    }
    List<Configuration> configurations = List.of(new Configuration(grid.name(), Map.of()));
    for (Map.Entry<String, List<String>> entry : grid.values().entrySet()) {
      configurations =
          configurations.stream()
              .flatMap(
                  configuration ->
                      entry.getValue().stream()
                          .map(value -> configuration.with(entry.getKey(), value)))
              .toList();
    }
    return configurations;
  }

  /** This configuration with one more parameter set. */
  public Configuration with(String key, String value) {
    Map<String, String> more = new LinkedHashMap<>(parameters);
    more.put(key, value);
    return new Configuration(name, more);
  }

  Configuration without(String key) {
    Map<String, String> fewer = new LinkedHashMap<>(parameters);
    fewer.remove(key);
    return new Configuration(name, fewer);
  }

  /** The name and the parameters, with files by their last name alone. */
  public String label() {
    return name
        + parameters.entrySet().stream()
            .map(
                entry ->
                    " "
                        + entry.getKey()
                        + "="
                        + entry.getValue().replaceFirst("^(/|\\$\\{).*/", ""))
            .collect(Collectors.joining());
  }
}
