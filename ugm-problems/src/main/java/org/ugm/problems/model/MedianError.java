package org.ugm.problems.model;

import java.util.stream.IntStream;
import org.ugm.core.linalg.Row;
import org.ugm.problems.sums.LocalExamples;

/** The size of a regression's typical error, which outliers do not move. */
public final class MedianError {
  // The median of so many is good to about a tenth.
  private static final int SAMPLE = 200;

  private MedianError() {}

  /** From evenly spaced rows among those that have weight; 0 if none has. */
  public static double of(LocalExamples examples, Coefficients model) {
    int[] rows =
        IntStream.range(0, examples.matrix().rows()).filter(i -> examples.weight(i) > 0).toArray();
    int count = Math.min(SAMPLE, rows.length);
    Row features = new Row();
    return IntStream.range(0, count)
        .map(i -> rows[(int) ((long) i * rows.length / count)])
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
