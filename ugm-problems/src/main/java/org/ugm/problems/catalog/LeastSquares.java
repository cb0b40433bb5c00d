package org.ugm.problems.catalog;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.ugm.data.table.LabelledRows;
import org.ugm.problems.objective.Loss;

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
  Loss loss(List<String> classes, String source) {
    return Loss.squared();
  }

  @Override
  boolean classifies() {
    return false;
  }

  @Override
  IntToDoubleFunction labels(LabelledRows data) {
    double[] targets = data.labels().targets(data.source());
    return row -> targets[row];
  }
}
