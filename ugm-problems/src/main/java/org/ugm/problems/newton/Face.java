package org.ugm.problems.newton;

import org.ugm.api.SeparablePenalty;

/**
 * For each weight that is free to move, the stretch on which its L1 term is linear and its bounds
 * hold. On such a face, Newton's model is a plain quadratic.
 */
final class Face {
  private final SeparablePenalty penalty;
  private final double[] slopes;
  private final double[] lows;
  private final double[] highs;

  Face(SeparablePenalty penalty) {
    this.penalty = penalty;
    slopes = new double[penalty.dimension()];
    lows = new double[slopes.length];
    highs = new double[slopes.length];
  }

  /** Whether the penalty is smooth around x. */
  boolean isInside(int slot, double x) {
    return (x != 0 || penalty.l1(slot) == 0) && x > penalty.lower(slot) && x < penalty.upper(slot);
  }

  /** Takes the stretch that x is on, or that it is about to enter in this direction. */
  void enter(int slot, double x, double direction) {
    boolean positive = x > 0 || (x == 0 && direction > 0);
    boolean kinked = penalty.l1(slot) > 0;
    slopes[slot] = positive ? penalty.l1(slot) : -penalty.l1(slot);
    lows[slot] = kinked && positive ? Math.max(0, penalty.lower(slot)) : penalty.lower(slot);
    highs[slot] = kinked && !positive ? Math.min(0, penalty.upper(slot)) : penalty.upper(slot);
  }

  /** The L1 term's slope on the stretch. */
  double slope(int slot) {
    return slopes[slot];
  }

  /** The multiple of a step at which x leaves its stretch. */
  double reach(int slot, double x, double step) {
    return step == 0 ? Double.POSITIVE_INFINITY : (end(slot, step) - x) / step;
  }

  /** The end of the stretch in this direction. */
  double end(int slot, double direction) {
    return direction > 0 ? highs[slot] : lows[slot];
  }

  double clamped(int slot, double x) {
    return x <= lows[slot] ? lows[slot] : x >= highs[slot] ? highs[slot] : x;
  }
}
