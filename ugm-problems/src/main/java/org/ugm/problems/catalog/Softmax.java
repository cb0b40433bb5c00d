package org.ugm.problems.catalog;

import java.util.List;
import org.ugm.problems.objective.Loss;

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
  Loss loss(List<String> classes, String source) {
    return Loss.softmax(classes.size());
  }
}
