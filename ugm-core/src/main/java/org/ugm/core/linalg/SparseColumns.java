package org.ugm.core.linalg;

import java.util.Arrays;

/**
 * A block in compressed columns.
 *
 * @param transpose has a row for each column
 * @param pieces the same entries, with long columns cut into several rows and empty ones left out
 * @param pieceColumns the column of each piece
 */
record SparseColumns(int rows, SparseBlock transpose, SparseBlock pieces, int[] pieceColumns)
    implements ColumnBlock {
  /**
   * The most entries in a piece. Summing by pieces bounds the rounding of a long column's product.
   */
  static final int LONGEST_PIECE = 512;

  // Up to so many rows of a Gram matrix cost less as products than the sorting of all entries does.
  private static final int FEW_ROWS = 8;

  /** These rows of the matrix. */
  static SparseColumns of(Matrix matrix, int from, int to) {
    int columns = matrix.columns();
    int[] starts = new int[columns + 2];
    boolean allOnes = true;
    Row row = new Row();
    for (int i = from; i < to; i++) {
      matrix.copyRow(i, row);
      for (int p = 0; p < row.size(); p++) {
        starts[row.index(p) + 1]++;
        allOnes &= row.value(p) == 1;
      }
    }
    starts[columns + 1] = to - from;
    accumulate(starts);
    int[] next = starts.clone();
    int[] indices = new int[starts[columns + 1]];
    double[] values = allOnes ? null : new double[indices.length];
    for (int i = from; i < to; i++) {
      matrix.copyRow(i, row);
      row.add(columns, 1);
      for (int p = 0; p < row.size(); p++) {
        int at = next[row.index(p)]++;
        indices[at] = i - from;
        if (values != null) {
          values[at] = row.value(p);
        }
      }
    }
    return cut(to - from, new SparseBlock(starts, indices, values), columns);
  }

  private static SparseColumns cut(int rows, SparseBlock transpose, int columns) {
    int[] starts = transpose.starts();
    int most = Math.min(columns, starts[columns]) + starts[columns] / LONGEST_PIECE;
    int[] pieceStarts = new int[most + 1];
    int[] pieceColumns = new int[most];
    int count = 0;
    for (int j = 0; j < columns; j++) {
      for (long at = starts[j]; at < starts[j + 1]; at += LONGEST_PIECE) {
        pieceColumns[count] = j;
        pieceStarts[count++] = (int) at;
      }
    }
    pieceStarts[count] = starts[columns];
    return new SparseColumns(
        rows,
        transpose,
        new SparseBlock(
            Arrays.copyOf(pieceStarts, count + 1), transpose.indices(), transpose.values()),
        Arrays.copyOf(pieceColumns, count));
  }

  private static void accumulate(int[] counts) {
    for (int i = 1; i < counts.length; i++) {
      counts[i] = Math.addExact(counts[i], counts[i - 1]);
    }
  }

  int start(int column) {
    return transpose.starts()[column];
  }

  @Override
  public double dot(int column, double[] vector) {
    return dot(start(column), start(column + 1), vector);
  }

  /** Adds each column's product with the vector to the sum of that column and this score. */
  void addAllDots(double[] vector, int score, int width, double[] sums) {
    int[] starts = pieces.starts();
    for (int piece = 0; piece < pieceColumns.length; piece++) {
      sums[pieceColumns[piece] * width + score] += dot(starts[piece], starts[piece + 1], vector);
    }
  }

  private double dot(int from, int end, double[] vector) {
    int[] at = transpose.indices();
    double[] values = transpose.values();
    int p = from;
    // Two sums, as one would wait for its own additions.
    double even = 0;
    double odd = 0;
    if (values == null) {
      for (; end - p >= 4; p += 4) {
        even += vector[at[p]] + vector[at[p + 1]];
        odd += vector[at[p + 2]] + vector[at[p + 3]];
      }
    } else {
      for (; end - p >= 4; p += 4) {
        even += values[p] * vector[at[p]] + values[p + 1] * vector[at[p + 1]];
        odd += values[p + 2] * vector[at[p + 2]] + values[p + 3] * vector[at[p + 3]];
      }
    }
    for (; end - p >= 1; p++) {
      even += values == null ? vector[at[p]] : values[p] * vector[at[p]];
    }
    return even + odd;
  }

  @Override
  public double weightedSquare(int column, double[] weights) {
    double sum = 0;
    for (int p = start(column), end = start(column + 1); p < end; p++) {
      sum += transpose.value(p) * transpose.value(p) * weights[transpose.indices()[p]];
    }
    return sum;
  }

  @Override
  public void addWeighted(int column, double factor, double[] weights, double[] out) {
    int[] at = transpose.indices();
    for (int p = start(column), end = start(column + 1); end - p >= 1; p++) {
      out[at[p]] += factor * transpose.value(p) * weights[at[p]];
    }
  }

  @Override
  public void addColumns(
      Selection selection, double[] factors, double[][] scores, Kernels kernels) {
    for (int slot = 0; slot < selection.size(); slot++) {
      if (factors[slot] != 0) {
        int column = selection.column(slot);
        transpose.addRow(
            factors[slot], start(column), start(column + 1), scores[selection.score(slot)]);
      }
    }
  }

  @Override
  public void addDots(Selection selection, double[][] vectors, double[] sums, Kernels kernels) {
    for (int slot = 0; slot < selection.size(); slot++) {
      sums[slot] += dot(selection.column(slot), vectors[selection.score(slot)]);
    }
  }

  @Override
  public void addGram(
      Selection selection, int first, double[][][] weights, double[] sums, Kernels kernels) {
    if (selection.size() - first <= FEW_ROWS) {
      addGramByColumns(selection, first, weights, sums);
    } else {
      addGramByRows(selection, first, weights, sums);
    }
  }

  private void addGramByColumns(
      Selection selection, int first, double[][][] weights, double[] sums) {
    double[] weighted = new double[rows];
    for (int row = first; row < selection.size(); row++) {
      int start = ColumnBlock.rowStart(row) - ColumnBlock.rowStart(first);
      for (int l = 0; l < selection.width(); l++) {
        Arrays.fill(weighted, 0);
        addWeighted(selection.column(row), 1, weights[selection.score(row)][l], weighted);
        for (int slot : selection.slotsOf(l)) {
          if (slot <= row) {
            sums[start + slot] += dot(selection.column(slot), weighted);
          }
        }
      }
    }
  }

  /** Visits only the pairs of entries that meet. */
  private void addGramByRows(Selection selection, int first, double[][][] weights, double[] sums) {
    SparseBlock byRows = byRows(selection);
    int[] slots = byRows.indices();
    int width = selection.width();
    // For each score, the row's entries times their second derivatives with it.
    double[][] weighted = new double[width][selection.size()];
    int[] own = new int[selection.size()];
    for (int i = 0; i < rows; i++) {
      int from = byRows.starts()[i];
      int count = byRows.starts()[i + 1] - from;
      System.arraycopy(slots, from, own, 0, count);
      for (int l = 0; l < width && count > 0 && own[count - 1] >= first; l++) {
        for (int q = 0; q < count; q++) {
          weighted[l][q] = byRows.value(from + q) * weights[l][selection.score(own[q])][i];
        }
      }
      for (int p = count - 1; p >= 0 && own[p] >= first; p--) {
        int start = ColumnBlock.rowStart(own[p]) - ColumnBlock.rowStart(first);
        scatter(byRows.value(from + p), weighted[selection.score(own[p])], own, p + 1, sums, start);
      }
    }
  }

  private static void scatter(
      double factor, double[] values, int[] at, int count, double[] sums, int start) {
    // Unrolled by hand: rows are too short to repay the set-up of the JIT's own unrolled loops.
    int q = 0;
    for (; count - q >= 4; q += 4) {
      sums[start + at[q]] += factor * values[q];
      sums[start + at[q + 1]] += factor * values[q + 1];
      sums[start + at[q + 2]] += factor * values[q + 2];
      sums[start + at[q + 3]] += factor * values[q + 3];
    }
    for (; count - q >= 1; q++) {
      sums[start + at[q]] += factor * values[q];
    }
  }

  /** The selected columns in compressed rows, with slots for indices. */
  private SparseBlock byRows(Selection selection) {
    int[] at = transpose.indices();
    int[] starts = new int[rows + 1];
    for (int slot = 0; slot < selection.size(); slot++) {
      int column = selection.column(slot);
      for (int p = start(column), end = start(column + 1); end - p >= 1; p++) {
        starts[at[p] + 1]++;
      }
    }
    accumulate(starts);
    int[] next = starts.clone();
    int[] slots = new int[starts[rows]];
    double[] values = transpose.values() == null ? null : new double[slots.length];
    for (int slot = 0; slot < selection.size(); slot++) {
      int column = selection.column(slot);
      for (int p = start(column), end = start(column + 1); end - p >= 1; p++) {
        int place = next[at[p]]++;
        slots[place] = slot;
        if (values != null) {
          values[place] = transpose.value(p);
        }
      }
    }
    return new SparseBlock(starts, slots, values);
  }
}
