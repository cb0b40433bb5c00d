package org.ugm.problems.catalog;

import java.util.Map;
import java.util.function.IntToDoubleFunction;
import org.ugm.api.Arguments;
import org.ugm.data.table.LabelledRows;
import org.ugm.problems.loss.LogisticLoss;
import org.ugm.problems.sums.ConfiguredLoss;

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
  ConfiguredLoss loss(Arguments arguments, int classes) {
    return new ConfiguredLoss(
        new LogisticLoss(), Map.of(), arguments.get(DATA).equals(Digits.NAME) ? 2 : classes);
  }

  @Override
  IntToDoubleFunction classOfRow(LabelledRows data) {
    int[] codes = data.coded().codes();
    int half = data.classes().size() / 2;
    return row -> codes[row] >= half ? 1 : 0;
  }
}
