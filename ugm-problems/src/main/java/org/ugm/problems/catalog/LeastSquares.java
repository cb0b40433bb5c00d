package org.ugm.problems.catalog;

import org.ugm.api.Arguments;
import org.ugm.problems.sums.ConfiguredLoss;

/** Ridge regression: half the mean squared error, plus the penalty. */
public final class LeastSquares extends LinearProblem {
  @Override
  public String name() {
    return "least-squares";
  }

  @Override
  public String description() {
    return "half the mean squared error with an L2 penalty";
  }

  @Override
  ConfiguredLoss loss(Arguments arguments, int classes) {
    return ConfiguredLoss.squared();
  }

  @Override
  boolean classifies(Arguments arguments) {
    return false;
  }
}
