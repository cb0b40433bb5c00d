package org.ugm.core.linalg;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;

/**
 * An immutable matrix cut into blocks of rows, each small enough to stay in cache between a product
 * with it and a product with its transpose. It is serializable for Spark's storage alone.
 */
public abstract sealed class Matrix implements Serializable
    permits ColumnMatrix, DenseMatrix, MixedMatrix, SparseMatrix, TransposedMatrix {
  private static final long serialVersionUID = 1;
  private static final long WORK_PER_THREAD = 60_000;

  /** Writes the elements of one row of a dense matrix. */
  @FunctionalInterface
  public interface RowWriter {
    /** {@code elements} arrives zeroed, and may be longer than the row. */
    void write(int row, double[] elements);
  }

  /** A claim on memory, which closing gives up. */
  @FunctionalInterface
  public interface Lease extends AutoCloseable {
    @Override
    void close();
  }

  private final int columns;
  private final int[] blockStarts;

  Matrix(int columns, int[] blockStarts) {
    this.columns = columns;
    this.blockStarts = blockStarts;
  }

  /** A dense matrix. The writer is called for each row in order. */
  public static Matrix dense(int rows, int columns, RowWriter writer) {
    return DenseMatrix.of(rows, columns, writer);
  }

  public final int rows() {
    return blockStarts[blocks()];
  }

  public final int columns() {
    return columns;
  }

  public final int blocks() {
    return blockStarts.length - 1;
  }

  public final int blockStart(int block) {
    return blockStarts[block];
  }

  public final int blockRows(int block) {
    return blockStarts[block + 1] - blockStarts[block];
  }

  /** Zeroed room for {@code width} numbers a row, indexed by block, then column, then row. */
  public final double[][][] newScores(int width) {
    return Limits.allocating(
        (double) Double.BYTES * rows() * width,
        "the scores of one point",
        () -> {
          double[][][] scores = new double[blocks()][][];
          Arrays.setAll(scores, block -> new double[width][Kernels.padded(blockRows(block))]);
          return scores;
        });
  }

  /** One number for each row, laid out like one column of {@link #newScores}. */
  public final double[][] byBlock(IntToDoubleFunction valueOfRow) {
    double[][] arrays = new double[blocks()][];
    for (int block = 0; block < arrays.length; block++) {
      arrays[block] = new double[Kernels.padded(blockRows(block))];
      for (int i = 0; i < blockRows(block); i++) {
        arrays[block][i] = valueOfRow.applyAsDouble(blockStart(block) + i);
      }
      // Equal arrays, as of weights that are all 1, are stored once.
      if (block > 0 && Arrays.equals(arrays[block], arrays[0])) {
        arrays[block] = arrays[0];
      }
    }
    return arrays;
  }

  /** Copies a row's non-zero entries. */
  public final void copyRow(int row, Row out) {
    int block = blockOf(row);
    copyRow(block, row - blockStarts[block], out);
  }

  void copyRow(int block, int row, Row out) {
    out.clear();
    for (int j = 0; j < columns; j++) {
      double value = get(block, row, j);
      if (value != 0) {
        out.add(j, value);
      }
    }
  }

  /** Copies a column's elements in one block. */
  public void copyColumn(int block, int column, double[] out) {
    for (int i = 0; i < blockRows(block); i++) {
      out[i] = get(block, i, column);
    }
  }

  /** One element. */
  public final double get(int row, int column) {
    int block = blockOf(row);
    return get(block, row - blockStarts[block], column);
  }

  abstract double get(int block, int row, int column);

  /** The block that holds a row. */
  public final int blockOf(int row) {
    int found = Arrays.binarySearch(blockStarts, row);
    return found >= 0 ? found : -found - 2;
  }

  /**
   * Lets a series of runs share one copy in ND4J's memory, which is otherwise freed whenever no run
   * is open. It makes no copy itself, and costs nothing on the other back ends.
   */
  public Lease keepNativeCopy() {
    return () -> {};
  }

  public abstract boolean isDense();

  /** The number of entries that are not zero. */
  public abstract long nonZeros();

  /** The sum over the rows of their squared counts of non-zero entries. */
  public abstract double squaredRowLengths();

  /** A bound on the Euclidean norm of a row, on which bounds on rounding error rest. */
  public abstract double greatestRowNorm();

  /** The number of entries that a product with this block reads. */
  abstract long storedEntries(int block);

  /** The numbers in one thread's weights and sums; by default, a padded copy of each. */
  long bufferLength(int width) {
    return 2L * Kernels.padded(columns) * width;
  }

  /** In multiply-adds, the least work of a pass that pays for a thread. */
  long workPerThread() {
    return WORK_PER_THREAD;
  }

  /** How many sets of Gram matrices a thread holds while it sums them. */
  int gramCopies() {
    return 1;
  }

  abstract KernelProducts products(int width, Kernels kernels);
}
