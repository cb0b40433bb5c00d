package org.ugm.solvers.baseline;

import org.ugm.api.Line;
import org.ugm.api.Step;

/** What one line-search method does differently from another, for one run. */
interface Directions {
  /**
   * Writes a direction from x, scaled so that a step of 1 is a fair guess. Returns false if it has
   * learnt nothing to improve on the gradient with.
   */
  boolean propose(Step step, double[] direction);

  /** Hears that the search from x will go down the gradient instead. */
  void restart(Step step);

  /** Hears where the search from x has put y, which is the next x. */
  void observe(Step step, double value, double[] gradient);

  /** Wolfe's c₂: the share of its first slope at which a search may end. */
  double flatness();

  /** Where to begin the search of a line whose slope at 0 is given. */
  default double firstTrial(Line line, double slope) {
    return 1;
  }
}
