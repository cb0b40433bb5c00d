package org.ugm.problems.catalog;

import java.util.Map;
import org.ugm.api.Arguments;
import org.ugm.problems.loss.SoftmaxLoss;
import org.ugm.problems.sums.ConfiguredLoss;

/** Softmax regression, with a column of weights for each class. */
public final class Softmax extends LinearProblem {
  @Override
  public String name() {
    return "softmax";
  }

  @Override
  public String description() {
    return "softmax regression with an L2 penalty";
  }

  @Override
  ConfiguredLoss loss(Arguments arguments, int classes) {
    return new ConfiguredLoss(new SoftmaxLoss(), Map.of(), classes);
  }
}
