package org.ugm.data.read;

import org.ugm.core.linalg.Matrix;
import org.ugm.core.linalg.MatrixBuilder;
import org.ugm.core.linalg.Row;

/** Labelled rows as they are read, with what is needed to tell the matrix's width and base. */
public final class SparseRows {
  private final MatrixBuilder builder = new MatrixBuilder();
  private final Doubles labels = new Doubles();
  private final RowLines lines = new RowLines();
  private int greatestIndex = -1;
  private boolean hasIndexZero;
  private long unlabelled;

  /** Adds a row, or only counts it if its label is NaN. */
  public void add(double label, Row row) {
    if (Double.isNaN(label)) {
      unlabelled++;
      return;
    }
    labels.add(label);
    builder.add(row);
    if (row.size() > 0) {
      hasIndexZero |= row.index(0) == 0;
      greatestIndex = Math.max(greatestIndex, row.index(row.size() - 1));
    }
  }

  /** The same for a row whose line is known. */
  void add(double label, Row row, long line) {
    add(label, row);
    if (!Double.isNaN(label)) {
      lines.add(line);
    }
  }

  /** Where the rows of {@link Libsvm#read} stood. */
  public RowLines lines() {
    return lines;
  }

  MatrixBuilder builder() {
    return builder;
  }

  /** Moves another's rows here, which leaves it ready for more. */
  void take(SparseRows later, long linesBefore) {
    lines.take(later.lines, linesBefore);
    builder.take(later.builder);
    labels.addAll(later.labels);
    greatestIndex = Math.max(greatestIndex, later.greatestIndex);
    hasIndexZero |= later.hasIndexZero;
    unlabelled += later.unlabelled;
    later.unlabelled = 0;
    later.labels.clear();
  }

  public double[] labels() {
    return labels.toArray();
  }

  /** 0 if any row has the index 0, else 1. */
  public int firstIndex() {
    return hasIndexZero ? 0 : 1;
  }

  public int greatestIndex() {
    return greatestIndex;
  }

  public long unlabelled() {
    return unlabelled;
  }

  /** Builds the matrix, once. */
  public Matrix build(int firstIndex, int lastIndex) {
    return builder.build(Math.max(0, lastIndex + 1 - firstIndex), firstIndex);
  }
}
