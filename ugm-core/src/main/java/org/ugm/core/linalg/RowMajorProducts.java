package org.ugm.core.linalg;

import java.util.Arrays;
import java.util.function.IntFunction;

/** Products with dense blocks whose arrays are rows. */
final class RowMajorProducts implements KernelProducts {
  private final Matrix matrix;
  private final IntFunction<double[][]> blocks;
  private final int width;
  private final Kernels kernels;
  private final Prefetcher prefetcher;
  private final double[][] weights;
  private final double[][] sums;
  private final double[] perRow;
  private final ScratchArrays scratch = new ScratchArrays();

  RowMajorProducts(Matrix matrix, IntFunction<double[][]> blocks, int width, Kernels kernels) {
    this.matrix = matrix;
    this.blocks = blocks;
    this.width = width;
    this.kernels = kernels;
    prefetcher = new Prefetcher(blocks, kernels.tileWidth(width));
    weights = new double[width][Kernels.padded(matrix.columns())];
    sums = new double[width][Kernels.padded(matrix.columns())];
    perRow =
        new double[(matrix.blocks() == 0 ? 0 : matrix.blockRows(0)) * Math.max(width, Grams.BATCH)];
  }

  @Override
  public void load(double[] flat) {
    Interleaving.split(flat, 0, width, matrix.columns(), weights);
  }

  @Override
  public void multiply(int block, double[][] scores) {
    int rows = matrix.blockRows(block);
    Arrays.fill(perRow, 0, rows * width, 0);
    kernels.dots(prefetcher.arrays(block), rows, weights, width, perRow);
    Interleaving.split(perRow, 0, width, rows, scores);
  }

  @Override
  public void clear() {
    for (double[] array : sums) {
      Arrays.fill(array, 0);
    }
  }

  @Override
  public void addTransposed(int block, double[][] factors, boolean squared) {
    int rows = matrix.blockRows(block);
    Interleaving.merge(factors, rows, perRow, 0, width);
    double[][] arrays = squared ? scratch.squares(blocks.apply(block)) : prefetcher.arrays(block);
    kernels.axpys(arrays, rows, perRow, sums, width, sums[0].length);
  }

  @Override
  public void addSumsTo(double[] total) {
    for (int k = 0; k < width; k++) {
      double[] array = sums[k];
      for (int j = 0; j < matrix.columns(); j++) {
        total[j * width + k] += array[j];
      }
    }
  }

  @Override
  public void addGrams(int block, double[][] factors, double[][][] grams) {
    double[][] arrays = blocks.apply(block);
    double[][] batch = new double[Grams.BATCH][];
    for (int p = 0; p < grams.length; p++) {
      for (int j = 0; j < matrix.columns(); j += Grams.BATCH) {
        int count = Math.min(Grams.BATCH, matrix.columns() - j);
        System.arraycopy(grams[p], j, batch, 0, count);
        for (int i = 0; i < arrays.length; i++) {
          for (int c = 0; c < count; c++) {
            perRow[i * count + c] = factors[p][i] * arrays[i][j + c];
          }
        }
        kernels.axpys(arrays, arrays.length, perRow, batch, count, Kernels.padded(j + count));
      }
    }
  }
}
