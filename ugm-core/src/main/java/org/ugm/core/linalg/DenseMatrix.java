package org.ugm.core.linalg;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * A dense matrix whose blocks are stored by rows when it is wide and by columns when it is narrow,
 * so that the kernels always run along long arrays.
 */
final class DenseMatrix extends Matrix {
  private static final long serialVersionUID = 1;
  private static final int BLOCK_ELEMENTS = 1 << 16;
  private static final int WIDE = 256;

  private final double[][][] arrays;
  private final long nonZeros;
  private final double squaredRowLengths;
  private final double greatestRowNorm;
  private transient @Nullable NativeCopy nativeCopy;
  // Soft, so that a later run of another kind is never short of memory because of it.
  private transient @Nullable SoftReference<TransposedMatrix> storedTranspose;

  private DenseMatrix(
      int columns,
      int[] starts,
      double[][][] arrays,
      long nonZeros,
      double squaredRowLengths,
      double greatestRowNorm) {
    super(columns, starts);
    this.arrays = arrays;
    this.nonZeros = nonZeros;
    this.squaredRowLengths = squaredRowLengths;
    this.greatestRowNorm = greatestRowNorm;
  }

  static DenseMatrix of(int rows, int columns, RowWriter writer) {
    boolean byRows = isWide(columns);
    int[] starts = blockStarts(rows, columns);
    double[][][] arrays = new double[starts.length - 1][][];
    double[] buffer = new double[columns];
    RowSizes sizes = new RowSizes();
    for (int block = 0; block < arrays.length; block++) {
      int count = starts[block + 1] - starts[block];
      arrays[block] = newBlock(count, columns);
      for (int i = 0; i < count; i++) {
        double[] row = byRows ? arrays[block][i] : buffer;
        writer.write(starts[block] + i, row);
        if (byRows) {
          sizes.addRow(row);
        } else {
          moveInto(arrays[block], i, buffer);
        }
      }
      if (!byRows) {
        sizes.addColumns(arrays[block], Kernels.padded(count));
      }
    }
    return new DenseMatrix(
        columns, starts, arrays, sizes.nonZeros(), sizes.squaredLengths(), sizes.greatestNorm());
  }

  /** From blocks of {@link #blockHeight} rows, of which the last is cut to size. */
  static DenseMatrix ofBlocks(int rows, int columns, List<double[][]> full) {
    int[] starts = blockStarts(rows, columns);
    double[][][] arrays = full.toArray(double[][][]::new);
    RowSizes sizes = new RowSizes();
    for (int block = 0; block < arrays.length; block++) {
      int count = starts[block + 1] - starts[block];
      int length = Kernels.padded(count);
      if (isWide(columns)) {
        arrays[block] = Arrays.copyOf(arrays[block], count);
        Arrays.stream(arrays[block]).forEach(sizes::addRow);
      } else {
        double[][] own = arrays[block];
        Arrays.setAll(own, j -> own[j].length == length ? own[j] : Arrays.copyOf(own[j], length));
        sizes.addColumns(own, length);
      }
    }
    return new DenseMatrix(
        columns, starts, arrays, sizes.nonZeros(), sizes.squaredLengths(), sizes.greatestNorm());
  }

  /** Whether so many columns are stored by rows. */
  static boolean isWide(int columns) {
    return columns > WIDE;
  }

  static int blockHeight(int columns) {
    // Blocks of rows share the cache with long arrays of weights and sums, so they are smaller.
    int elements = isWide(columns) ? BLOCK_ELEMENTS / 2 : BLOCK_ELEMENTS;
    return Kernels.padded(Math.max(1, Math.min(512, elements / Math.max(1, columns))));
  }

  static int[] blockStarts(int rows, int columns) {
    int height = blockHeight(columns);
    int[] starts = new int[(rows + height - 1) / height + 1];
    Arrays.setAll(starts, block -> Math.min(rows, block * height));
    return starts;
  }

  /** Zeroed room for a block. */
  static double[][] newBlock(int rows, int columns) {
    return isWide(columns)
        ? new double[rows][Kernels.padded(columns)]
        : new double[columns][Kernels.padded(rows)];
  }

  private static void moveInto(double[][] columns, int row, double[] buffer) {
    for (int j = 0; j < columns.length; j++) {
      columns[j][row] = buffer[j];
      buffer[j] = 0;
    }
  }

  double[][] arrays(int block) {
    return arrays[block];
  }

  /** The transpose, which is stored and kept for later runs if the heap has room for it. */
  synchronized Matrix transposed(double reserveBytes) {
    TransposedMatrix transpose = storedTranspose == null ? null : storedTranspose.get();
    if (transpose == null) {
      double bytes = (double) Double.BYTES * rows() * columns();
      boolean store = HeapBudget.grant(1, bytes, reserveBytes) == 1;
      transpose = new TransposedMatrix(this, store);
      storedTranspose = store ? new SoftReference<>(transpose) : null;
    }
    return transpose;
  }

  synchronized NativeCopy nativeCopy() {
    if (nativeCopy == null) {
      nativeCopy = new NativeCopy(this);
    }
    return nativeCopy;
  }

  @Override
  public Lease keepNativeCopy() {
    return nativeCopy().lease();
  }

  @Override
  public void copyColumn(int block, int column, double[] out) {
    if (isWide(columns())) {
      super.copyColumn(block, column, out);
    } else {
      System.arraycopy(arrays[block][column], 0, out, 0, blockRows(block));
    }
  }

  @Override
  double get(int block, int row, int column) {
    return isWide(columns()) ? arrays[block][row][column] : arrays[block][column][row];
  }

  @Override
  public boolean isDense() {
    return true;
  }

  @Override
  public long nonZeros() {
    return nonZeros;
  }

  @Override
  public double squaredRowLengths() {
    return squaredRowLengths;
  }

  @Override
  public double greatestRowNorm() {
    return greatestRowNorm;
  }

  @Override
  long storedEntries(int block) {
    return (long) blockRows(block) * columns();
  }

  @Override
  KernelProducts products(int width, Kernels kernels) {
    return products(this, this::arrays, width, kernels);
  }

  /** Products with a matrix of this shape, whose blocks {@code arrays} gives. */
  static KernelProducts products(
      Matrix shape, IntFunction<double[][]> arrays, int width, Kernels kernels) {
    return isWide(shape.columns())
        ? new RowMajorProducts(shape, arrays, width, kernels)
        : new ColumnMajorProducts(shape, arrays, width, kernels);
  }
}
