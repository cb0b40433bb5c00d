package org.ugm.core.linalg;

import java.util.Arrays;
import java.util.function.IntFunction;

/** Products with dense blocks whose lines are rows. */
final class RowMajorProducts implements BlockProducts {
  private final Matrix matrix;
  private final IntFunction<double[][]> blocks;
  private final int width;
  private final Kernels kernels;
  private final Prefetcher prefetcher;
  private final double[][] weights;
  private final double[][] sums;
  private final double[] perRow;
  private final ScratchLines scratch = new ScratchLines();

  RowMajorProducts(Matrix matrix, IntFunction<double[][]> blocks, int width, Kernels kernels) {
    this.matrix = matrix;
    this.blocks = blocks;
    this.width = width;
    this.kernels = kernels;
    prefetcher = new Prefetcher(blocks, width);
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
    kernels.dots(prefetcher.lines(block), rows, weights, width, perRow);
    Interleaving.split(perRow, 0, width, rows, scores);
  }

  @Override
  public void clear() {
    for (double[] line : sums) {
      Arrays.fill(line, 0);
    }
  }

  @Override
  public void addTransposed(int block, double[][] factors, boolean squared) {
    int rows = matrix.blockRows(block);
    Interleaving.merge(factors, rows, perRow, 0, width);
    double[][] lines = squared ? scratch.squares(blocks.apply(block)) : prefetcher.lines(block);
    kernels.axpys(lines, rows, perRow, sums, width, sums[0].length);
  }

  @Override
  public void addSumsTo(double[] total) {
    for (int k = 0; k < width; k++) {
      double[] line = sums[k];
      for (int j = 0; j < matrix.columns(); j++) {
        total[j * width + k] += line[j];
      }
    }
  }

  @Override
  public void addGrams(int block, double[][] factors, double[][][] grams) {
    double[][] lines = blocks.apply(block);
    double[][] batch = new double[Grams.BATCH][];
    for (int p = 0; p < grams.length; p++) {
      for (int j = 0; j < matrix.columns(); j += Grams.BATCH) {
        int count = Math.min(Grams.BATCH, matrix.columns() - j);
        System.arraycopy(grams[p], j, batch, 0, count);
        for (int i = 0; i < lines.length; i++) {
          for (int c = 0; c < count; c++) {
            perRow[i * count + c] = factors[p][i] * lines[i][j + c];
          }
        }
        kernels.axpys(lines, lines.length, perRow, batch, count, Kernels.padded(j + count));
      }
    }
  }
}
