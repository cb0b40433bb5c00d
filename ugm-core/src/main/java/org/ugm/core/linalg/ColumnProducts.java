package org.ugm.core.linalg;

import java.util.Arrays;

/**
 * Products with a {@link ColumnMatrix}. Scores cost only as much as the weights that are not zero.
 */
final class ColumnProducts implements KernelProducts {
  // From so many scores on, sparse products pay for running their vectors across the scores.
  private static final int FEWEST_INTERLEAVED = 4;

  private final ColumnMatrix matrix;
  private final int width;
  private final Kernels kernels;
  private final double[] sums;
  private double[] byRow = {};
  private double[] byPiece = {};
  private Selection support;
  private double[] weights = {};

  ColumnProducts(ColumnMatrix matrix, int width, Kernels kernels) {
    this.matrix = matrix;
    this.width = width;
    this.kernels = kernels;
    sums = new double[matrix.columns() * width];
    support = Selection.support(weights, width);
  }

  @Override
  public void load(double[] flat) {
    support = Selection.support(flat, width);
    weights = support.gather(flat);
  }

  @Override
  public void multiply(int block, double[][] scores) {
    for (double[] array : scores) {
      Arrays.fill(array, 0);
    }
    matrix.block(block).addColumns(support, weights, scores, kernels);
  }

  @Override
  public void clear() {
    Arrays.fill(sums, 0);
  }

  @Override
  public void addTransposed(int block, double[][] factors, boolean squared) {
    ColumnBlock columns = matrix.block(block);
    if (squared) {
      for (int i = 0; i < sums.length; i++) {
        sums[i] += columns.weightedSquare(i / width, factors[i % width]);
      }
    } else if (columns instanceof DenseColumns dense) {
      kernels.dots(dense.arrays(), matrix.columns(), factors, width, sums);
    } else if (width >= FEWEST_INTERLEAVED) {
      addInterleaved((SparseColumns) columns, factors);
    } else {
      for (int k = 0; k < width; k++) {
        ((SparseColumns) columns).addAllDots(factors[k], k, width, sums);
      }
    }
  }

  private void addInterleaved(SparseColumns block, double[][] factors) {
    int stride = SparseProducts.stride(width, kernels.leastStride());
    int[] columns = block.pieceColumns();
    byRow = withRoom(byRow, block.rows(), stride);
    byPiece = withRoom(byPiece, columns.length, stride);
    Interleaving.merge(factors, block.rows(), byRow, 0, stride);
    kernels.gather(block.pieces(), byRow, stride, byPiece);
    for (int piece = 0; piece < columns.length; piece++) {
      for (int k = 0; k < width; k++) {
        sums[columns[piece] * width + k] += byPiece[piece * stride + k];
      }
    }
  }

  private static double[] withRoom(double[] array, int count, int stride) {
    int length = Math.multiplyExact(count, stride);
    return array.length < length ? new double[length] : array;
  }

  @Override
  public void addSumsTo(double[] total) {
    Vectors.axpy(1, sums, total);
  }

  @Override
  public void addGrams(int block, double[][] factors, double[][][] grams) {
    throw new UnsupportedOperationException("by columns, a Gram matrix is taken of a selection");
  }
}
