package org.ugm.problems.catalog;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.ugm.api.InputException;
import org.ugm.data.table.LabelledRows;
import org.ugm.problems.objective.Loss;

/** Logistic regression. On the embedded digits it tells 5 to 9 from 0 to 4. */
public final class Logistic extends LinearProblem {
  @Override
  public String name() {
    return "logistic";
  }

  @Override
  public String description() {
    return "logistic regression with an L2 penalty; on digits, 5-9 against 0-4";
  }

  @Override
  Loss loss(List<String> classes, String source) {
    if (classes.size() != 2 && !source.equals(Digits.NAME)) {
      throw new InputException(
          source
              + ": logistic needs two classes, but there are "
              + classes.size()
              + "; use softmax");
    }
    return Loss.logistic();
  }

  @Override
  IntToDoubleFunction labels(LabelledRows data) {
    int[] codes = data.coded().codes();
    int half = data.classes().size() / 2;
    return row -> codes[row] >= half ? 1 : 0;
  }
}
