package org.ugm.problems.loss;

import org.ugm.api.LossBlock;

/** The term of which the conjugates of the log losses are made. */
final class Entropy {
  private Entropy() {}

  /**
   * Adds p·log p, which is 0 at 0 and below. 1 − p is given too, since near 1 it has the digits
   * that p has lost.
   */
  static void addTerms(
      LossBlock rows, double[] p, double[] complements, double[] room, double[] sums) {
    System.arraycopy(p, 0, room, 0, room.length);
    LogRatio.magnitude(rows, complements, room);
    for (int i = 0; i < sums.length; i++) {
      sums[i] -= Math.max(0, p[i]) * room[i];
    }
  }
}
