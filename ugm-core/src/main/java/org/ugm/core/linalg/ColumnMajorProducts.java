package org.ugm.core.linalg;

import java.util.Arrays;
import java.util.function.IntFunction;

/** Products with dense blocks whose arrays are columns. */
final class ColumnMajorProducts implements KernelProducts {
  private final Matrix matrix;
  private final IntFunction<double[][]> blocks;
  private final int width;
  private final Kernels kernels;
  private final Prefetcher prefetcher;
  private final double[] sums;
  private final double[] batchSums;
  private final ScratchArrays squares = new ScratchArrays();
  private final ScratchArrays batch = new ScratchArrays();
  private double[] weights = new double[0];

  ColumnMajorProducts(Matrix matrix, IntFunction<double[][]> blocks, int width, Kernels kernels) {
    this.matrix = matrix;
    this.blocks = blocks;
    this.width = width;
    this.kernels = kernels;
    prefetcher = new Prefetcher(blocks, kernels.tileWidth(width));
    sums = new double[matrix.columns() * width];
    batchSums = new double[matrix.columns() * Grams.BATCH];
  }

  @Override
  public void load(double[] flat) {
    weights = flat;
  }

  @Override
  public void multiply(int block, double[][] scores) {
    for (double[] array : scores) {
      Arrays.fill(array, 0);
    }
    kernels.axpys(
        prefetcher.arrays(block), matrix.columns(), weights, scores, width, scores[0].length);
  }

  @Override
  public void clear() {
    Arrays.fill(sums, 0);
  }

  @Override
  public void addTransposed(int block, double[][] factors, boolean squared) {
    double[][] arrays = squared ? squares.squares(blocks.apply(block)) : prefetcher.arrays(block);
    kernels.dots(arrays, matrix.columns(), factors, width, sums);
  }

  @Override
  public void addSumsTo(double[] total) {
    Vectors.axpy(1, sums, total);
  }

  @Override
  public void addGrams(int block, double[][] factors, double[][][] grams) {
    double[][] columns = blocks.apply(block);
    double[][] weighted = batch.of(Grams.BATCH, factors[0].length);
    // Task t is row t / count of the matrix grams[t % count].
    int count = grams.length;
    int tasks = columns.length * count;
    for (int first = 0; first < tasks; first += Grams.BATCH) {
      int size = Math.min(Grams.BATCH, tasks - first);
      for (int c = 0; c < size; c++) {
        Vectors.multiply(columns[(first + c) / count], factors[(first + c) % count], weighted[c]);
      }
      int reach = (first + size - 1) / count + 1;
      Arrays.fill(batchSums, 0, reach * size, 0);
      kernels.dots(columns, reach, weighted, size, batchSums);
      for (int c = 0; c < size; c++) {
        double[] row = grams[(first + c) % count][(first + c) / count];
        for (int j = 0; j < reach; j++) {
          row[j] += batchSums[j * size + c];
        }
      }
    }
  }
}
