package org.ugm.benchmarks.soak;

import java.io.PrintStream;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.ugm.benchmarks.soak.judge.Failure;

/** Counts outcomes, from any thread and in any order. */
final class Summary {
  // A product that certifies nothing makes no false claim, so it must fail in another way.
  private static final double MOST_ORDINARY_MISSES = 0.002;
  // Likewise a judge that decides nothing.
  private static final double MOST_UNDECIDED = 0.001;
  // Most runs take milliseconds. A slow one is listed but does not fail, as machines differ.
  private static final Duration SLOW = Duration.ofSeconds(2);

  private final Map<Family, Map<String, Integer>> statuses = new EnumMap<>(Family.class);
  private final Map<Failure, Integer> failureCounts = new EnumMap<>(Failure.class);
  private final SortedMap<Long, String> failed = new TreeMap<>();
  private final SortedMap<Long, String> undecided = new TreeMap<>();
  private final SortedMap<Long, String> ordinaryMisses = new TreeMap<>();
  private final SortedMap<Long, String> slow = new TreeMap<>();
  private int problems;
  private int certified;
  private int converged;
  private int ordinary;
  private double greatestGapOverBound;

  synchronized void add(Outcome outcome) {
    boolean success = outcome.status().equals("converged");
    problems++;
    certified += outcome.gapBound().isPresent() ? 1 : 0;
    converged += success ? 1 : 0;
    ordinary += outcome.ordinary() ? 1 : 0;
    greatestGapOverBound = Math.max(greatestGapOverBound, outcome.gapOverBound());
    statuses
        .computeIfAbsent(outcome.family(), unused -> new TreeMap<>())
        .merge(outcome.status(), 1, Integer::sum);
    outcome.ruling().failures().forEach(failure -> failureCounts.merge(failure, 1, Integer::sum));
    if (!outcome.ruling().failures().isEmpty()) {
      failed.put(outcome.seed(), outcome.line());
    }
    if (outcome.ruling().undecided()) {
      undecided.put(outcome.seed(), outcome.line());
    }
    if (outcome.ordinary() && !outcome.isCertifiedSuccess()) {
      ordinaryMisses.put(outcome.seed(), outcome.line());
    }
    if (outcome.solving().compareTo(SLOW) > 0) {
      slow.put(outcome.seed(), outcome.solving().toSeconds() + " s for " + outcome.line());
    }
  }

  /** A line for each reason why the soak fails. */
  synchronized List<String> failures() {
    List<String> lines = new ArrayList<>(failed.values());
    if (ordinaryMisses.size() > MOST_ORDINARY_MISSES * ordinary) {
      lines.add(ordinaryMisses.size() + " of " + ordinary + " ordinary problems did not converge");
    }
    if (undecided.size() > MOST_UNDECIDED * problems) {
      lines.add(undecided.size() + " of " + problems + " problems are undecided");
    }
    return lines;
  }

  synchronized void print(PrintStream out) {
    header(out, List.of("Measure", "Result"));
    row(out, List.of("problems", problems));
    row(out, List.of("with a certificate", certified));
    row(out, List.of("converged", converged));
    row(
        out,
        List.of("ordinary ones converged", ordinary - ordinaryMisses.size() + " of " + ordinary));
    for (Failure failure : Failure.values()) {
      row(out, List.of(failure, failureCounts.getOrDefault(failure, 0)));
    }
    row(out, List.of("greatest true gap / bound", greatestGapOverBound));
    row(out, List.of("undecided", undecided.size()));
    out.println();
    printStatuses(out);
    list(out, "Undecided", undecided.values());
    list(out, "Ordinary, and not converged", ordinaryMisses.values());
    list(out, "Slow", slow.values());
    list(out, "Failures", failures());
  }

  private void printStatuses(PrintStream out) {
    Set<String> seen = new TreeSet<>();
    statuses.values().forEach(counts -> seen.addAll(counts.keySet()));
    header(out, Stream.concat(Stream.of("Family"), seen.stream()).toList());
    statuses.forEach(
        (family, counts) -> {
          List<Object> cells = new ArrayList<>(List.of(family));
          seen.forEach(status -> cells.add(counts.getOrDefault(status, 0)));
          row(out, cells);
        });
  }

  private static void list(PrintStream out, String title, Collection<String> lines) {
    if (!lines.isEmpty()) {
      out.printf("%n### %s%n%n", title);
      lines.forEach(line -> out.println("- " + line));
    }
  }

  private static void header(PrintStream out, List<String> names) {
    row(out, names);
    row(out, Collections.nCopies(names.size(), "---"));
  }

  private static void row(PrintStream out, List<?> cells) {
    out.println(cells.stream().map(String::valueOf).collect(Collectors.joining(" | ", "| ", " |")));
  }
}
