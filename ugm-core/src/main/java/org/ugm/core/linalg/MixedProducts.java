package org.ugm.core.linalg;

import java.util.Arrays;

/** Products with a {@link MixedMatrix}: those of its two parts, and the Gram terms between them. */
final class MixedProducts implements KernelProducts {
  private final MixedMatrix matrix;
  private final int width;
  private final Kernels kernels;
  private final Part numbers;
  private final Part levels;
  private final ScratchArrays scratch = new ScratchArrays();
  private final int stride;
  // For each Gram matrix, each level's sum with each number; and a block's weighted numbers by
  // rows.
  private double[][] between = {};
  private double[] byRows = {};

  /** One part's products, with its weights and sums in its own order. */
  private final class Part {
    final KernelProducts products;
    final int[] columns;
    final double[] weights;
    final double[] sums;
    double[][][] grams = {};

    Part(Matrix part, int[] columns) {
      products = part.products(width, kernels);
      this.columns = columns;
      weights = new double[columns.length * width];
      sums = new double[weights.length];
    }

    void load(double[] whole) {
      for (int j = 0; j < columns.length; j++) {
        System.arraycopy(whole, columns[j] * width, weights, j * width, width);
      }
      products.load(weights);
    }

    void addSumsTo(double[] total) {
      Arrays.fill(sums, 0);
      products.addSumsTo(sums);
      for (int i = 0; i < sums.length; i++) {
        total[columns[i / width] * width + i % width] += sums[i];
      }
    }

    void addGrams(int block, double[][] factors, int count) {
      grams = grams.length == count ? grams : Grams.zeros(count, columns.length);
      products.addGrams(block, factors, grams);
    }

    void flush(double[][][] whole) {
      for (int p = 0; p < grams.length; p++) {
        for (int j = 0; j < columns.length; j++) {
          for (int i = 0; i <= j; i++) {
            whole[p][columns[j]][columns[i]] += grams[p][j][i];
          }
          Arrays.fill(grams[p][j], 0);
        }
      }
    }
  }

  MixedProducts(MixedMatrix matrix, int width, Kernels kernels) {
    this.matrix = matrix;
    this.width = width;
    this.kernels = kernels;
    numbers = new Part(matrix.numbers, matrix.numberColumns);
    levels = new Part(matrix.levels, matrix.levelColumns);
    stride = Kernels.padded(matrix.numberColumns.length);
  }

  @Override
  public void load(double[] weights) {
    numbers.load(weights);
    levels.load(weights);
  }

  @Override
  public void multiply(int block, double[][] scores) {
    double[][] ofLevels = scratch.of(width, scores[0].length);
    numbers.products.multiply(block, scores);
    levels.products.multiply(block, ofLevels);
    for (int k = 0; k < width; k++) {
      Arrays.fill(ofLevels[k], matrix.blockRows(block), ofLevels[k].length, 0);
      Vectors.axpy(1, ofLevels[k], scores[k]);
    }
  }

  @Override
  public void clear() {
    numbers.products.clear();
    levels.products.clear();
  }

  @Override
  public void addTransposed(int block, double[][] factors, boolean squared) {
    numbers.products.addTransposed(block, factors, squared);
    levels.products.addTransposed(block, factors, squared);
  }

  @Override
  public void addSumsTo(double[] total) {
    numbers.addSumsTo(total);
    levels.addSumsTo(total);
  }

  @Override
  public void addGrams(int block, double[][] factors, double[][][] grams) {
    numbers.addGrams(block, factors, grams.length);
    levels.addGrams(block, factors, grams.length);
    if (between.length != grams.length) {
      between = new double[grams.length][matrix.levelColumns.length * stride];
      byRows = new double[matrix.blockRows(0) * stride];
    }
    double[][] columns = matrix.numbers.arrays(block);
    for (int p = 0; p < grams.length; p++) {
      for (int j = 0; j < columns.length; j++) {
        spread(columns[j], factors[p], matrix.blockRows(block), j);
      }
      kernels.scatter(matrix.levels.block(block).block(), byRows, stride, between[p]);
    }
  }

  private void spread(double[] column, double[] factors, int rows, int j) {
    for (int i = 0; i < rows; i++) {
      byRows[i * stride + j] = factors[i] * column[i];
    }
  }

  @Override
  public void flush(double[][][] grams) {
    numbers.flush(grams);
    levels.flush(grams);
    for (int p = 0; p < between.length; p++) {
      for (int level = 0; level < levels.columns.length; level++) {
        for (int j = 0; j < numbers.columns.length; j++) {
          int one = levels.columns[level];
          int other = numbers.columns[j];
          grams[p][Math.max(one, other)][Math.min(one, other)] += between[p][level * stride + j];
        }
      }
      Arrays.fill(between[p], 0);
    }
  }
}
