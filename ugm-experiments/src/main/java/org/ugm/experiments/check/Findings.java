package org.ugm.experiments.check;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;

/** What a check has found so far. */
public final class Findings {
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
