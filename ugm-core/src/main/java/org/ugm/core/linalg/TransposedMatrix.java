package org.ugm.core.linalg;

import java.util.Arrays;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;

/**
 * The transpose of a dense matrix, in the blocks of a dense matrix of that shape. They are either
 * stored or gathered anew at each use; the arithmetic on them is the same.
 */
final class TransposedMatrix extends Matrix {
  private static final long serialVersionUID = 1;

  private final DenseMatrix source;
  private final double @Nullable [][][] stored;

  TransposedMatrix(DenseMatrix source, boolean store) {
    super(source.rows(), DenseMatrix.blockStarts(source.columns(), source.rows()));
    this.source = source;
    stored = store ? gatherAll() : null;
  }

  private double[][][] gatherAll() {
    double[][][] arrays = new double[blocks()][][];
    Arrays.setAll(
        arrays, block -> gather(block, DenseMatrix.newBlock(blockRows(block), columns())));
    return arrays;
  }

  private double[][] gather(int block, double[][] arrays) {
    int first = blockStart(block);
    int count = blockRows(block);
    boolean byRows = DenseMatrix.isWide(columns());
    boolean sourceByRows = DenseMatrix.isWide(source.columns());
    for (int part = 0; part < source.blocks(); part++) {
      double[][] from = source.arrays(part);
      int offset = source.blockStart(part);
      int height = source.blockRows(part);
      if (byRows && sourceByRows) {
        transpose(from, first, arrays, offset);
      } else if (byRows) {
        for (int i = 0; i < count; i++) {
          System.arraycopy(from[first + i], 0, arrays[i], offset, height);
        }
      } else {
        for (int j = 0; j < height; j++) {
          for (int i = 0; i < count; i++) {
            arrays[offset + j][i] = sourceByRows ? from[j][first + i] : from[first + i][j];
          }
        }
      }
    }
    return arrays;
  }

  /**
   * arrays[i][offset + j] ← rows[j][first + i], four rows at a time so that their misses overlap.
   */
  private static void transpose(double[][] rows, int first, double[][] arrays, int offset) {
    int j = 0;
    for (; j + 4 <= rows.length; j += 4) {
      double[] row0 = rows[j];
      double[] row1 = rows[j + 1];
      double[] row2 = rows[j + 2];
      double[] row3 = rows[j + 3];
      for (int i = 0; i < arrays.length; i++) {
        double[] array = arrays[i];
        array[offset + j] = row0[first + i];
        array[offset + j + 1] = row1[first + i];
        array[offset + j + 2] = row2[first + i];
        array[offset + j + 3] = row3[first + i];
      }
    }
    for (; j < rows.length; j++) {
      for (int i = 0; i < arrays.length; i++) {
        arrays[i][offset + j] = rows[j][first + i];
      }
    }
  }

  /** One thread's current block, remembered so that both products of a pass gather it once. */
  private final class Gatherer implements IntFunction<double[][]> {
    private double[][] arrays = {};
    private int current = -1;

    @Override
    public double[][] apply(int block) {
      if (block != current) {
        // Arrays of another height would leave stale numbers where the padding must be zero.
        if (current < 0 || blockRows(block) != blockRows(current)) {
          arrays = DenseMatrix.newBlock(blockRows(block), columns());
        }
        gather(block, arrays);
        current = block;
      }
      return arrays;
    }
  }

  @Override
  double get(int block, int row, int column) {
    return source.get(column, blockStart(block) + row);
  }

  @Override
  public boolean isDense() {
    return true;
  }

  @Override
  public long nonZeros() {
    return source.nonZeros();
  }

  /** No column of the source is longer than all of it. */
  @Override
  public double greatestRowNorm() {
    return Math.sqrt(source.rows()) * source.greatestRowNorm();
  }

  @Override
  public double squaredRowLengths() {
    Row row = new Row();
    double squares = 0;
    for (int i = 0; i < rows(); i++) {
      copyRow(i, row);
      squares += (double) row.size() * row.size();
    }
    return squares;
  }

  @Override
  long storedEntries(int block) {
    return (long) blockRows(block) * columns();
  }

  @Override
  KernelProducts products(int width, Kernels kernels) {
    double[][][] arrays = stored;
    return DenseMatrix.products(
        this, arrays != null ? block -> arrays[block] : new Gatherer(), width, kernels);
  }
}
