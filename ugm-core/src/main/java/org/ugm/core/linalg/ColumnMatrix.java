package org.ugm.core.linalg;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A matrix whose blocks are stored by columns, for weights that are mostly zero: work on a few
 * columns then reads only those.
 */
public final class ColumnMatrix extends Matrix {
  /**
   * The entries that pay for a thread. They are many, since most passes read only a few columns.
   */
  static final long WORK_PER_THREAD = 250_000;

  private static final long serialVersionUID = 1;

  // A dense block is at most so tall and so large, so that its scores stay in the nearest cache and
  // a few rows can still be shared among threads; but its columns are long enough for vectors.
  private static final int TALLEST = 512;
  private static final int SHORTEST = 64;
  private static final int BLOCK_ELEMENTS = 1 << 20;
  // The mean length of a sparse block's columns that repays the start of a loop over each.
  private static final int ENTRIES_PER_COLUMN = 128;
  // Rough prices in nanoseconds. They are constants, so that runs repeat.
  private static final double DENSE_ENTRY = 0.12;
  private static final double DENSE_PAIR = 0.04;
  private static final double SPARSE_ENTRY = 0.5;
  private static final double SPARSE_PAIR = 0.8;
  private static final double SCATTERED_PAIR = 3;
  private static final double SORTED_ENTRY = 3;
  // The order of a triangle that fills a cache of one megabyte.
  private static final int LARGEST_IN_CACHE = 512;

  private final Matrix source;
  private final ColumnBlock[] blocks;
  private final long[] blockEntries;
  private final int[] counts;
  private final double[] norms;
  private final double[] greatest;

  private ColumnMatrix(Matrix source, int[] starts) {
    super(source.columns(), starts);
    this.source = source;
    blocks = new ColumnBlock[starts.length - 1];
    blockEntries = new long[blocks.length];
    counts = new int[columns() + 1];
    norms = new double[columns() + 1];
    greatest = new double[columns() + 1];
    for (int b = 0; b < blocks.length; b++) {
      if (source instanceof DenseMatrix dense) {
        DenseColumns block = DenseColumns.of(dense, starts[b], starts[b + 1]);
        for (int j = 0; j <= columns(); j++) {
          measure(b, j, block.arrays()[j], 0, blockRows(b));
        }
        blocks[b] = block;
      } else {
        SparseColumns block = SparseColumns.of(source, starts[b], starts[b + 1]);
        for (int j = 0; j <= columns(); j++) {
          measure(b, j, block.transpose().values(), block.start(j), block.start(j + 1));
        }
        blocks[b] = block;
      }
    }
    // Where the squares have left the range of a double, a bound will do.
    Arrays.setAll(
        norms,
        j ->
            Vectors.isInRange(norms[j]) ? Math.sqrt(norms[j]) : greatest[j] * Math.sqrt(counts[j]));
  }

  /** The same matrix by columns. This is a copy, unless it is dense and narrow. */
  public static ColumnMatrix of(Matrix source) {
    double bytes =
        source.isDense()
            ? DenseMatrix.isWide(source.columns())
                ? (double) Double.BYTES * source.rows() * source.columns()
                : 0
            : (double) Integer.BYTES * source.nonZeros();
    return Limits.allocating(
        bytes,
        "a copy of the data by columns",
        () -> new ColumnMatrix(source, blockStarts(source)));
  }

  private static int[] blockStarts(Matrix source) {
    int rows = source.rows();
    int columns = Math.max(1, source.columns());
    if (source.isDense() && !DenseMatrix.isWide(columns)) {
      return DenseMatrix.blockStarts(rows, columns);
    }
    long count =
        source.isDense()
            ? 1 + (rows - 1) / Math.max(SHORTEST, Math.min(TALLEST, BLOCK_ELEMENTS / columns))
            : Long.highestOneBit(
                Math.min(
                    1 + rows / TALLEST,
                    Math.max(
                        source.nonZeros() < WORK_PER_THREAD ? 1 : 2,
                        source.nonZeros() / ENTRIES_PER_COLUMN / columns)));
    int height = Kernels.padded((int) ((rows + count - 1) / count));
    int[] starts = new int[(rows + height - 1) / height + 1];
    Arrays.setAll(starts, block -> (int) Math.min(rows, (long) block * height));
    return starts;
  }

  private void measure(int block, int column, double @Nullable [] values, int from, int to) {
    double squares = values == null ? to - from : 0;
    double most = Math.min(1, squares);
    for (int p = from; values != null && p < to; p++) {
      squares += values[p] * values[p];
      most = Math.abs(values[p]) > most ? Math.abs(values[p]) : most;
    }
    blockEntries[block] += to - from;
    counts[column] += to - from;
    norms[column] += squares;
    greatest[column] = Math.max(greatest[column], most);
  }

  public ColumnBlock block(int block) {
    return blocks[block];
  }

  /** The root mean square of a column's elements. */
  public double typicalEntry(int column) {
    return norms[column] / Math.sqrt(rows());
  }

  /** The greatest size of a column's elements. */
  public double greatestEntry(int column) {
    return greatest[column];
  }

  /** A bound on the error in a column's element of Xᵀr, for an r of norm one, in unit roundoffs. */
  public double dotRoundings(int column) {
    // Within a piece or a dense block, then over those, and then over the threads' shares.
    int longest = isDense() ? blockRows(0) : SparseColumns.LONGEST_PIECE;
    return (Math.min(counts[column], longest)
            + (double) counts[column] / SparseColumns.LONGEST_PIECE
            + 2 * blocks.length)
        * norms[column];
  }

  /** The rough price, in nanoseconds, of one product with these columns. */
  public double productCost(Selection selection) {
    return entries(selection) * (isDense() ? DENSE_ENTRY : SPARSE_ENTRY);
  }

  /** The same for their Gram matrix. */
  public double gramCost(Selection selection) {
    double entries = entries(selection);
    // Long rows have far more than their share of the pairs.
    double share = entries / (nonZeros() + rows());
    double pairs =
        Math.max(entries * entries / rows(), isDense() ? 0 : share * share * squaredRowLengths())
            / 2;
    return isDense()
        ? DENSE_PAIR * pairs + DENSE_ENTRY * entries * selection.width()
        : (selection.size() > LARGEST_IN_CACHE ? SCATTERED_PAIR : SPARSE_PAIR) * pairs
            + SORTED_ENTRY * entries;
  }

  private double entries(Selection selection) {
    double entries = 0;
    for (int slot = 0; slot < selection.size(); slot++) {
      entries += counts[selection.column(slot)];
    }
    return entries;
  }

  @Override
  void copyRow(int block, int row, Row out) {
    source.copyRow(blockStart(block) + row, out);
  }

  @Override
  double get(int block, int row, int column) {
    return source.get(blockStart(block) + row, column);
  }

  @Override
  public boolean isDense() {
    return source.isDense();
  }

  @Override
  public long nonZeros() {
    return source.nonZeros();
  }

  @Override
  public double squaredRowLengths() {
    return source.squaredRowLengths();
  }

  @Override
  public double greatestRowNorm() {
    return source.greatestRowNorm();
  }

  @Override
  long storedEntries(int block) {
    return blockEntries[block];
  }

  @Override
  KernelProducts products(int width, Kernels kernels) {
    return new ColumnProducts(this, width, kernels);
  }
}
