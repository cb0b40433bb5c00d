package org.ugm.problems.model;

import java.util.stream.IntStream;
import org.ugm.core.linalg.Row;
import org.ugm.problems.sums.Examples;
import org.ugm.problems.sums.LocalExamples;

/** The size of a regression's typical error, which outliers do not move. */
public final class MedianError {
  // The median of so many is good to about a tenth.
  private static final int SAMPLE = 200;

  private MedianError() {}

  /** From evenly spaced rows among those that have weight; 0 if none has. */
  public static double of(Examples all, Coefficients model) {
    LocalExamples examples = all.sample(SAMPLE);
    int count = examples.matrix().rows();
    Row features = new Row();
    return IntStream.range(0, count)
        .mapToDouble(
            row -> {
              examples.matrix().copyRow(row, features);
              double[] scores = model.scores(features, examples.offset(row));
              return Math.abs(model.value(scores) - examples.label(row));
            })
        .sorted()
        .skip(count / 2)
        .findFirst()
        .orElse(0);
  }
}
