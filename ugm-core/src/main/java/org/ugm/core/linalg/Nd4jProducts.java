package org.ugm.core.linalg;

import java.nio.DoubleBuffer;
import org.ugm.core.linalg.OpenBlas.Operand;

/**
 * Products by OpenBLAS, a block at a time. Given a whole matrix and a few vectors, it spends most
 * of its time repacking the matrix; a block stays in cache for the second product, and on AVX-512
 * is small enough to be multiplied where it lies.
 */
final class Nd4jProducts implements BlockProducts {
  private final DenseMatrix matrix;
  private final int width;
  private final Nd4jArena arena;
  private final Nd4jMatrix copy;
  private final DoubleBuffer weights;
  private final DoubleBuffer sums;
  private final DoubleBuffer perRow;
  private final DoubleBuffer squares;
  private final double[] perColumn;
  private final ScratchArrays scratch = new ScratchArrays();
  private boolean summed;

  Nd4jProducts(DenseMatrix matrix, int width, Nd4jArena arena) {
    this.matrix = matrix;
    this.width = width;
    this.arena = arena;
    arena.hold(matrix.keepNativeCopy());
    copy = matrix.nativeCopy().get();
    perColumn = new double[Kernels.padded(matrix.columns())];
    weights = arena.zeros((long) perColumn.length * width);
    sums = arena.zeros((long) perColumn.length * width);
    perRow = arena.zeros((long) Kernels.padded(matrix.blockRows(0)) * width);
    squares = arena.zeros(Nd4jMatrix.blockLength(matrix));
  }

  @Override
  public void load(double[] flat) {
    arena.requireOpen();
    for (int k = 0; k < width; k++) {
      for (int j = 0; j < matrix.columns(); j++) {
        perColumn[j] = flat[j * width + k];
      }
      weights.put(k * perColumn.length, perColumn);
    }
  }

  @Override
  public void multiply(int block, double[][] scores) {
    arena.requireOpen();
    int rows = matrix.blockRows(block);
    OpenBlas.multiply(copy.block(block), weights, width, 0, perRow);
    for (int k = 0; k < width; k++) {
      perRow.get(k * Kernels.padded(rows), scores[k], 0, rows);
    }
  }

  @Override
  public void clear() {
    summed = false;
  }

  @Override
  public void addTransposed(int block, double[][] factors, boolean squared) {
    arena.requireOpen();
    int rows = matrix.blockRows(block);
    for (int k = 0; k < width; k++) {
      perRow.put(k * Kernels.padded(rows), factors[k], 0, rows);
    }
    Operand entries =
        squared
            ? Nd4jMatrix.copy(matrix, block, scratch.squares(matrix.arrays(block)), squares)
            : copy.block(block);
    OpenBlas.multiply(entries.transpose(), perRow, width, summed ? 1 : 0, sums);
    summed = true;
  }

  @Override
  public void addSumsTo(double[] total) {
    arena.requireOpen();
    for (int k = 0; summed && k < width; k++) {
      sums.get(k * perColumn.length, perColumn);
      for (int j = 0; j < matrix.columns(); j++) {
        total[j * width + k] += perColumn[j];
      }
    }
  }

  @Override
  public void close() {
    arena.close();
  }
}
