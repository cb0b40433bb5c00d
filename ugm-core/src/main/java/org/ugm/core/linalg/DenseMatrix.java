package org.ugm.core.linalg;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * A dense matrix whose blocks are stored by rows when it is wide and by columns when it is narrow,
 * so that the kernels always run along long lines.
 */
final class DenseMatrix extends Matrix {
  private static final long serialVersionUID = 1;
  private static final int BLOCK_ELEMENTS = 1 << 16;
  private static final int WIDE = 256;

  private final double[][][] lines;
  private final long nonZeros;
  private final double squaredRowLengths;
  private transient @Nullable NativeCopy nativeCopy;
  private transient @Nullable DenseMatrix transposedCopy;

  private DenseMatrix(
      int columns, int[] starts, double[][][] lines, long nonZeros, double squaredRowLengths) {
    super(columns, starts);
    this.lines = lines;
    this.nonZeros = nonZeros;
    this.squaredRowLengths = squaredRowLengths;
  }

  static DenseMatrix of(int rows, int columns, RowWriter writer) {
    boolean byRows = columns > WIDE;
    // Blocks of rows share the cache with long lines of weights and sums, so they are smaller.
    int elements = byRows ? BLOCK_ELEMENTS / 2 : BLOCK_ELEMENTS;
    int height = Kernels.padded(Math.max(1, Math.min(512, elements / Math.max(1, columns))));
    int[] starts = new int[(rows + height - 1) / height + 1];
    Arrays.setAll(starts, block -> Math.min(rows, block * height));
    double[][][] lines = new double[starts.length - 1][][];
    double[] buffer = new double[columns];
    long nonZeros = 0;
    double squares = 0;
    for (int block = 0; block < lines.length; block++) {
      int count = starts[block + 1] - starts[block];
      lines[block] =
          byRows
              ? new double[count][Kernels.padded(columns)]
              : new double[columns][Kernels.padded(count)];
      for (int i = 0; i < count; i++) {
        double[] row = byRows ? lines[block][i] : buffer;
        writer.write(starts[block] + i, row);
        long length = countNonZeros(row);
        nonZeros += length;
        squares += (double) length * length;
        if (!byRows) {
          moveInto(lines[block], i, buffer);
        }
      }
    }
    return new DenseMatrix(columns, starts, lines, nonZeros, squares);
  }

  private static int countNonZeros(double[] row) {
    int count = 0;
    for (double element : row) {
      count += element != 0 ? 1 : 0;
    }
    return count;
  }

  private static void moveInto(double[][] columns, int row, double[] buffer) {
    for (int j = 0; j < columns.length; j++) {
      columns[j][row] = buffer[j];
      buffer[j] = 0;
    }
  }

  double[][] lines(int block) {
    return lines[block];
  }

  /** The transpose, made when first needed. */
  synchronized DenseMatrix transposedCopy() {
    if (transposedCopy == null) {
      transposedCopy =
          of(
              columns(),
              rows(),
              (column, elements) -> {
                for (int block = 0; block < blocks(); block++) {
                  for (int i = 0; i < blockRows(block); i++) {
                    elements[blockStart(block) + i] = get(block, i, column);
                  }
                }
              });
    }
    return transposedCopy;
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
  void copyRow(int block, int row, Row out) {
    out.clear();
    for (int j = 0; j < columns(); j++) {
      double value = get(block, row, j);
      if (value != 0) {
        out.add(j, value);
      }
    }
  }

  @Override
  double get(int block, int row, int column) {
    return columns() > WIDE ? lines[block][row][column] : lines[block][column][row];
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
  long storedEntries(int block) {
    return (long) blockRows(block) * columns();
  }

  @Override
  BlockProducts products(int width, Kernels kernels) {
    return columns() > WIDE
        ? new RowMajorProducts(this, width, kernels)
        : new ColumnMajorProducts(this, width, kernels);
  }
}
