package org.ugm.solvers.auto;

import org.ugm.api.Step;

/** Proposes directions. It may be arbitrarily bad: the fallback keeps the rate. */
interface FastStep {
  /** Writes a direction from x, scaled so that a step of 1 is the best guess. */
  void propose(Step step, double[] direction);

  /** Learns from a point whose value, good to {@code noise}, and gradient the run has computed. */
  default void observe(double[] point, double value, double[] gradient, double noise) {}

  /** Hears that the last direction gave no decrease. */
  default void forget() {}

  /** Whether the last direction cost so much that it is worth searching along closely. */
  default boolean wasCostly() {
    return false;
  }
}
