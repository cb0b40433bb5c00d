package org.ugm.benchmarks;

import org.ugm.api.Arguments;
import java.util.ArrayList;
import java.util.Collections;
import java.util.stream.Collectors;
import java.util.List;
import java.util.Map;
import org.ugm.api.Objective;
import org.ugm.core.Plugins;
import org.ugm.api.Problem;

/** Builds built-in problems by name. */
final class Problems {
  private Problems() {}

  static Objective build(String name, Map<String, ?> parameters) {
    Problem problem = Plugins.installed().problem(name);
    return problem.objective(Arguments.of(problem, parameters));
  }

  /** From words such as {@code softmax features=poly2}. */
  static Objective parse(List<String> words) {
    return build(words.get(0), words.stream().skip(1).map(pair -> pair.split("=", 2)).collect(Collectors.toMap(pair -> pair[0], pair -> pair[1])));
  }

  /** The median seconds of a task, once it has run for the warm-up time and at least twice. */
  static double medianSeconds(double warmUp, Runnable task) {
    long start = System.nanoTime();
    for (int i = 0; i < 2 || System.nanoTime() - start < warmUp * 1e9; i++) { task.run(); }
    List<Double> times = new ArrayList<>();
    for (start = System.nanoTime(); times.size() < 5 || System.nanoTime() - start < 1e9; ) {
      long before = System.nanoTime();
      task.run();
      times.add((System.nanoTime() - before) / 1e9);
    }
    Collections.sort(times);
    return times.get(times.size() / 2);
  }
}
