package org.ugm.core.engine;

import java.util.OptionalLong;
import org.ugm.api.Oracle;
import org.ugm.api.Work;

/** Enforces the limit on evaluations, even in the middle of a schedule's line search. */
final class Budget {
  /** Unwinds to the engine's loop, which leaves the current iterate as it was. */
  static final class Exhausted extends RuntimeException {
    private static final long serialVersionUID = 1;

    private Exhausted() {
      super("the evaluations ran out", null, false, false);
    }
  }

  private final Oracle oracle;
  private OptionalLong limit;
  private long reserved;
  private long usedBefore;
  private long price = 1;

  Budget(Oracle oracle, OptionalLong limit) {
    this.oracle = oracle;
    this.limit = limit;
  }

  /** Gradients and trials so far. */
  long used() {
    Work work = oracle.work();
    return work.gradients() + work.lineSearchTrials();
  }

  /** Holds back this many evaluations for the end of the run. */
  void reserve(int count) {
    reserved = count;
  }

  /** The run is over, and may spend what was held back. */
  void close() {
    limit = OptionalLong.empty();
  }

  /** Whether one more evaluation, at the least price seen, stays within the limit. */
  boolean hasRoom() {
    return limit.isEmpty() || used() == 0 || used() + price + reserved <= limit.getAsLong();
  }

  /** Call before each evaluation. */
  void requireOne() {
    if (!hasRoom()) {
      throw new Exhausted();
    }
    usedBefore = limit.isPresent() ? used() : 0;
  }

  /** Call after a gradient with a finite value. Finite differences cost many evaluations each. */
  void notePrice() {
    if (limit.isPresent()) {
      price = usedBefore == 0 ? used() : Math.min(price, used() - usedBefore);
    }
  }
}
