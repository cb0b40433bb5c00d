package org.ugm.spark.engine;

import java.io.Serializable;
import java.util.Iterator;
import java.util.TreeSet;
import org.jspecify.annotations.Nullable;
import org.ugm.core.linalg.Row;
import org.ugm.data.read.LibsvmLines;

/** What a first reading of one split of a LIBSVM file has found. */
final class LibsvmSummary implements Serializable {
  private static final long serialVersionUID = 1;
  // Enough to tell that a label is continuous.
  private static final int MOST_LABELS = 10_000;

  final String file;

  /** The distinct labels, or many of them. */
  final TreeSet<Double> labels = new TreeSet<>();

  /** The lines read, up to any fault. */
  long lines;

  long rows;
  long unlabelled;

  /** 0 if the index 0 occurs, else 1. */
  int firstIndex = 1;

  int greatestIndex = -1;

  /** What was wrong with the next line, if anything. */
  LibsvmLines.@Nullable Fault fault;

  /** Each line comes with its line end. */
  LibsvmSummary(String file, Iterator<byte[]> text) {
    this.file = file;
    try {
      for (; text.hasNext(); lines++) {
        byte[] bytes = text.next();
        LibsvmLines line = new LibsvmLines(bytes, bytes.length);
        if (line.next()) {
          add(line.label(), line.row());
        }
      }
    } catch (LibsvmLines.Fault found) {
      fault = found;
    }
  }

  private void add(double label, Row row) {
    if (Double.isNaN(label)) {
      unlabelled++;
      return;
    }
    rows++;
    if (labels.size() < MOST_LABELS) {
      labels.add(label + 0.0);
    }
    if (row.size() > 0) {
      firstIndex = Math.min(firstIndex, row.index(0));
      greatestIndex = Math.max(greatestIndex, row.index(row.size() - 1));
    }
  }
}
