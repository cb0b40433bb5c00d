package org.ugm.benchmarks;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.ugm.api.Arguments;
import org.ugm.api.Objective;
import org.ugm.api.Problem;
import org.ugm.core.Plugins;

/** Builds built-in problems by name. */
final class Problems {
  private Problems() {}

  static Objective build(String name, Map<String, ?> parameters) {
    Problem problem = Plugins.installed().problem(name);
    return problem.objective(Arguments.of(problem, parameters));
  }

  /** From words such as {@code softmax features=poly2}. */
  static Objective parse(List<String> words) {
    return build(
        words.get(0),
        words.stream()
            .skip(1)
            .map(pair -> pair.split("=", 2))
            .collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));
  }

  /** The median seconds of a task, once it has run for the warm-up time. */
  static double medianSeconds(double warmUp, Supplier<?> task) {
    long start = System.nanoTime();
    while (System.nanoTime() - start < warmUp * 1e9) {
      Objects.requireNonNull(task.get());
    }
    List<Double> times = new ArrayList<>();
    for (start = System.nanoTime(); System.nanoTime() - start < (times.size() < 5 ? 8e9 : 1e9); ) {
      long before = System.nanoTime();
      Objects.requireNonNull(task.get());
      times.add((System.nanoTime() - before) / 1e9);
    }
    Collections.sort(times);
    return times.get(times.size() / 2);
  }
}
