package org.ugm.benchmarks.soak.judge;

import java.util.OptionalDouble;

/**
 * What a solver said of a sound objective with a true μ.
 *
 * @param point all that would be saved, the intercepts included
 * @param status as the solver spells it
 * @param tolerance the gap that was asked for, or zero for none
 */
public record Claim(
    double[] point, String status, double value, OptionalDouble gapBound, double tolerance) {
  public boolean converged() {
    return status.equals("converged");
  }
}
