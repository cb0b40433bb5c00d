package org.ugm.spark.engine;

import java.io.Serializable;
import java.util.Iterator;
import java.util.SortedMap;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ugm.data.read.LibsvmLines;

/**
 * What a first reading of some LIBSVM lines has found.
 *
 * @param lines the lines read, up to any fault
 * @param firstIndex 0 if the index 0 occurs, else 1
 * @param greatestIndex the greatest index, or −1
 * @param unlabelled the rows without a label
 * @param counts the rows of each label
 * @param fault what was wrong with the next line, if anything
 */
record LibsvmSummary(
    long lines,
    int firstIndex,
    int greatestIndex,
    long unlabelled,
    SortedMap<Double, Long> counts,
    LibsvmLines.@Nullable Fault fault)
    implements Serializable {
  // Enough to tell that a label is continuous.
  private static final int MOST_LABELS = 10_000;

  /** Each line comes with its line end. */
  static LibsvmSummary of(Iterator<byte[]> text) {
    long lines = 0;
    int first = 1;
    int greatest = -1;
    long unlabelled = 0;
    SortedMap<Double, Long> counts = new TreeMap<>();
    for (; text.hasNext(); lines++) {
      byte[] bytes = text.next();
      LibsvmLines line = new LibsvmLines(bytes, bytes.length);
      try {
        if (!line.next()) {
          continue;
        }
      } catch (LibsvmLines.Fault fault) {
        return new LibsvmSummary(lines, first, greatest, unlabelled, counts, fault);
      }
      if (Double.isNaN(line.label())) {
        unlabelled++;
        continue;
      }
      if (counts.size() < MOST_LABELS) {
        counts.merge(line.label() + 0.0, 1L, Long::sum);
      }
      if (line.row().size() > 0) {
        first = Math.min(first, line.row().index(0));
        greatest = Math.max(greatest, line.row().index(line.row().size() - 1));
      }
    }
    return new LibsvmSummary(lines, first, greatest, unlabelled, counts, null);
  }

  /** These lines, then those. */
  LibsvmSummary then(LibsvmSummary later) {
    if (fault != null) {
      return this;
    }
    SortedMap<Double, Long> merged = new TreeMap<>(counts);
    later.counts.forEach((label, count) -> merged.merge(label, count, Long::sum));
    return new LibsvmSummary(
        lines + later.lines,
        Math.min(firstIndex, later.firstIndex),
        Math.max(greatestIndex, later.greatestIndex),
        unlabelled + later.unlabelled,
        merged,
        later.fault);
  }
}
