package org.ugm.experiments.check;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.OptionalDouble;
import java.util.SortedMap;
import java.util.TreeMap;

/** What a check has found so far. */
public final class Findings {
  /** The slowest rate seen at one κ, and the one claimed there. */
  public record Rates(double seen, OptionalDouble claimed) {}

  private final SortedMap<Double, Rates> rates = new TreeMap<>();
  private boolean lacksGuarantee;
  private final List<String> lines = new ArrayList<>();
  private boolean passed = true;
  private OptionalDouble worstRatio = OptionalDouble.empty();

  void add(boolean holds, String finding) {
    passed &= holds;
    lines.add((holds ? "ok       " : "FAILED   ") + finding);
  }

  void skip(String reason) {
    lines.add("skipped  " + reason);
  }

  void noteRatio(double ratio) {
    worstRatio = OptionalDouble.of(Math.max(ratio, worstRatio.orElse(ratio)));
  }

  void noteRate(double kappa, Rates seen) {
    rates.merge(kappa, seen, (old, next) -> next.seen() > old.seen() ? next : old);
  }

  void noteLackOfGuarantee() {
    lacksGuarantee = true;
  }

  public boolean lacksGuarantee() {
    return lacksGuarantee;
  }

  public SortedMap<Double, Rates> rates() {
    return Collections.unmodifiableSortedMap(rates);
  }

  public boolean passed() {
    return passed;
  }

  public OptionalDouble worstRatio() {
    return worstRatio;
  }

  public List<String> lines() {
    return List.copyOf(lines);
  }
}
