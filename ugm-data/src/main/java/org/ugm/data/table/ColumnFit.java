package org.ugm.data.table;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ugm.core.linalg.PagedDoubles;

/**
 * What weighted rows show of one column, in which NaN is a missing value. Empty if they have no
 * other.
 */
final class ColumnFit {
  private ColumnFit() {}

  /** With the missing values at the mean. */
  static Optional<Spread> ofNumbers(PagedDoubles column, double[] weights) {
    Spread spread = new Spread(1);
    double[] values = new double[Math.min(weights.length, PagedDoubles.PAGE)];
    double[] own = new double[values.length];
    double missing = 0;
    boolean seen = false;
    for (int first = 0, count; first < weights.length; first += count) {
      count = Math.min(values.length, weights.length - first);
      column.copy(first, count, values);
      System.arraycopy(weights, first, own, 0, count);
      Arrays.fill(own, count, own.length, 0);
      missing += leaveOutGaps(values, own);
      seen |= spread.add(0, values, own);
    }
    spread.add(0, missing, spread.mean(0), 0);
    return seen ? Optional.of(spread) : Optional.empty();
  }

  /** The sorted levels that have any weight, that of missing values among them. */
  static Optional<List<String>> ofLevels(
      PagedDoubles codes, List<String> levelOfCode, double[] weights) {
    boolean[] used = new boolean[levelOfCode.size()];
    boolean gaps = false;
    for (int row = 0; row < weights.length; row++) {
      double code = codes.get(row);
      if (weights[row] > 0 && Double.isNaN(code)) {
        gaps = true;
      } else if (weights[row] > 0) {
        used[(int) code] = true;
      }
    }
    List<String> levels =
        IntStream.range(0, used.length)
            .filter(code -> used[code])
            .mapToObj(levelOfCode::get)
            .toList();
    return levels.isEmpty()
        ? Optional.empty()
        : Optional.of(
            Stream.concat(Stream.ofNullable(gaps ? Column.MISSING : null), levels.stream())
                .sorted()
                .toList());
  }

  /** Returns the weight that they had. */
  private static double leaveOutGaps(double[] values, double[] weights) {
    double missing = 0;
    for (int i = 0; i < values.length; i++) {
      if (Double.isNaN(values[i])) {
        missing += weights[i];
        weights[i] = 0;
        values[i] = 0;
      }
    }
    return missing;
  }
}
