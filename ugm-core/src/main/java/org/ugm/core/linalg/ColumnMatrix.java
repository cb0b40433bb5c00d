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
  private static final long WORK_PER_THREAD = 250_000;

  private static final long serialVersionUID = 1;

  // A dense block is at most so tall and so large, so that its scores stay in the nearest cache and
  // a few rows can still be shared among threads; but its columns are long enough for vectors.
  private static final int TALLEST = 512;
  private static final int SHORTEST = 64;
  private static final int BLOCK_ELEMENTS = 1 << 20;
  // The mean length of a sparse block's columns that repays the start of a loop over each.
  private static final int ENTRIES_PER_COLUMN = 128;
  private final Matrix source;
  private final ColumnBlock[] blocks;
  private final long[] blockEntries;
  private final ColumnProfile profile;

  private ColumnMatrix(Matrix source, int[] starts) {
    super(source.columns(), starts);
    this.source = source;
    blocks = new ColumnBlock[starts.length - 1];
    blockEntries = new long[blocks.length];
    profile = new ColumnProfile(source, blockRows(0));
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
    profile.finish(blocks.length);
  }

  /** The same matrix by columns. This is a copy, unless it is dense and narrow. */
  public static ColumnMatrix of(Matrix source) {
    if (source instanceof MixedMatrix mixed
        && MatrixBuilder.suitsDense(source.nonZeros(), source.rows(), source.columns())
        && !DenseMatrix.isWide(source.columns())) {
      return of(mixed.expanded());
    }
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
    blockEntries[block] += to - from;
    profile.add(column, values, from, to);
  }

  public ColumnBlock block(int block) {
    return blocks[block];
  }

  public ColumnProfile profile() {
    return profile;
  }

  @Override
  void copyRow(int block, int row, Row out) {
    source.copyRow(blockStart(block) + row, out);
  }

  @Override
  public void copyColumn(int block, int column, double[] out) {
    if (blocks[block] instanceof DenseColumns dense) {
      System.arraycopy(dense.arrays()[column], 0, out, 0, blockRows(block));
    } else {
      super.copyColumn(block, column, out);
    }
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
  long workPerThread() {
    return WORK_PER_THREAD;
  }

  @Override
  KernelProducts products(int width, Kernels kernels) {
    return new ColumnProducts(this, width, kernels);
  }
}
