package org.ugm.core.linalg;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import org.jspecify.annotations.Nullable;

/** Collects rows one at a time, then stores them dense or sparse as suits them. */
public final class MatrixBuilder {
  static final int BLOCK_ROWS = 512;

  private static final int BLOCK_ENTRIES = 1 << 15;
  // From here dense storage is much faster, and costs at most twice the memory of real values.
  private static final double DENSE_SHARE = 0.35;

  private final Deque<StoredBlock> blocks = new ArrayDeque<>();
  private final int[] starts = new int[BLOCK_ROWS + 1];
  private int[] indices = new int[1024];
  private double[] values = new double[1024];
  private int openRows;
  private double greatestSquare;
  private boolean allOnes = true;
  private boolean compact;

  /** From now on, keeps short decimals in half the space, at some cost in time. */
  public void saveMemory() {
    compact = true;
  }

  /** Appends a row, dropping its zeros. */
  public void add(Row row) {
    int end = starts[openRows];
    if (end + row.size() > indices.length) {
      indices = Arrays.copyOf(indices, Math.max(2 * indices.length, end + row.size()));
      values = Arrays.copyOf(values, indices.length);
    }
    for (int p = 0; p < row.size(); p++) {
      double value = row.value(p);
      if (value != 0) {
        indices[end] = row.index(p);
        values[end++] = value;
        allOnes &= value == 1;
      }
    }

    starts[++openRows] = end;
    if (openRows == BLOCK_ROWS || end >= BLOCK_ENTRIES) {
      closeBlock();
    }
  }

  /** Moves all of another builder's rows here, without copying them. */
  public void take(MatrixBuilder other) {
    closeBlock();
    other.closeBlock();
    blocks.addAll(other.blocks);
    other.blocks.clear();
    greatestSquare = Math.max(greatestSquare, other.greatestSquare);
  }

  /** Finishes the matrix, in which the index {@code firstIndex} becomes column 0. */
  public Matrix build(int columns, int firstIndex) {
    closeBlock();
    long entries = 0;
    int rows = 0;
    for (StoredBlock stored : blocks) {
      SparseBlock block = stored.block();
      int[] shifted = block.indices();
      for (int p = 0; firstIndex != 0 && p < shifted.length; p++) {
        shifted[p] -= firstIndex;
      }
      entries += shifted.length;
      rows = Math.addExact(rows, block.rows());
    }
    return suitsDense(entries, rows, columns)
        ? Matrix.dense(rows, columns, new Expander())
        : new SparseMatrix(columns, blocks.toArray(StoredBlock[]::new), Math.sqrt(greatestSquare));
  }

  /** Whether so many non-zero entries are better stored dense. */
  public static boolean suitsDense(long entries, long rows, int columns) {
    return entries > 0 && entries >= DENSE_SHARE * rows * columns;
  }

  /** Ends the open block, which otherwise happens when it is full or the rows are taken. */
  public void closeBlock() {
    if (openRows > 0) {
      int size = starts[openRows];
      for (int i = 0; i < openRows; i++) {
        greatestSquare = Math.max(greatestSquare, squaredNorm(i));
      }
      Decimals decimals = compact && !allOnes ? Decimals.of(values, size) : null;
      double[] plain = allOnes || decimals != null ? null : Arrays.copyOf(values, size);
      blocks.add(
          new StoredBlock(
              new SparseBlock(
                  Arrays.copyOf(starts, openRows + 1), Arrays.copyOf(indices, size), plain),
              decimals));
      openRows = 0;
      allOnes = true;
    }
  }

  private double squaredNorm(int openRow) {
    if (allOnes) {
      return starts[openRow + 1] - starts[openRow];
    }
    double square = 0;
    for (int p = starts[openRow]; p < starts[openRow + 1]; p++) {
      square += values[p] * values[p];
    }
    return square;
  }

  /** Lets go of each block once it is copied, so that both forms are never whole at once. */
  private final class Expander implements Matrix.RowWriter {
    private final StoredBlock.Opener opener = new StoredBlock.Opener();
    private @Nullable SparseBlock block;
    private int next;

    @Override
    public void write(int row, double[] elements) {
      if (block == null || next == block.rows()) {
        block = opener.open(blocks.removeFirst());
        next = 0;
      }
      block.addRow(1, block.starts()[next], block.starts()[++next], elements);
    }
  }
}
