package org.ugm.core.linalg;

import java.util.Arrays;

/** A block whose columns are padded arrays. */
record DenseColumns(double[][] arrays) implements ColumnBlock {
  /** These rows of the matrix. Columns that it already stores so are shared. */
  static DenseColumns of(DenseMatrix matrix, int from, int to) {
    int columns = matrix.columns();
    double[][] arrays;
    if (DenseMatrix.isWide(columns)) {
      arrays = new double[columns + 1][Kernels.padded(to - from)];
      double[][] rows = new double[to - from][];
      for (int i = from; i < to; i++) {
        int block = matrix.blockOf(i);
        rows[i - from] = matrix.arrays(block)[i - matrix.blockStart(block)];
      }
      for (int j = 0; j < columns; j++) {
        copyColumn(rows, j, arrays[j]);
      }
    } else {
      arrays = Arrays.copyOf(matrix.arrays(matrix.blockOf(from)), columns + 1);
      arrays[columns] = new double[Kernels.padded(to - from)];
    }
    Arrays.fill(arrays[columns], 0, to - from, 1);
    return new DenseColumns(arrays);
  }

  private static void copyColumn(double[][] rows, int column, double[] out) {
    for (int i = 0; i < rows.length; i++) {
      out[i] = rows[i][column];
    }
  }

  @Override
  public double dot(int column, double[] vector) {
    return Vectors.dot(arrays[column], vector);
  }

  @Override
  public double weightedSquare(int column, double[] weights) {
    double[] entries = arrays[column];
    double sum = 0;
    for (int i = 0; i < entries.length; i++) {
      sum += entries[i] * entries[i] * weights[i];
    }
    return sum;
  }

  @Override
  public void addWeighted(int column, double factor, double[] weights, double[] out) {
    double[] entries = arrays[column];
    for (int i = 0; i < entries.length; i++) {
      out[i] += factor * entries[i] * weights[i];
    }
  }

  @Override
  public void addColumns(
      Selection selection, double[] factors, double[][] scores, Kernels kernels) {
    for (int k = 0; k < selection.width(); k++) {
      int[] slots = selection.slotsOf(k);
      double[] own = new double[slots.length];
      for (int i = 0; i < slots.length; i++) {
        own[i] = factors[slots[i]];
      }
      kernels.axpys(
          columnsOf(selection, k),
          slots.length,
          own,
          new double[][] {scores[k]},
          1,
          scores[k].length);
    }
  }

  @Override
  public void addDots(Selection selection, double[][] vectors, double[] sums, Kernels kernels) {
    for (int k = 0; k < selection.width(); k++) {
      int[] slots = selection.slotsOf(k);
      double[] own = new double[slots.length];
      kernels.dots(columnsOf(selection, k), slots.length, new double[][] {vectors[k]}, 1, own);
      for (int i = 0; i < slots.length; i++) {
        sums[slots[i]] += own[i];
      }
    }
  }

  @Override
  public void addGram(
      Selection selection, int first, double[][][] weights, double[] sums, Kernels kernels) {
    double[][] weighted = new double[Grams.BATCH][arrays[0].length];
    double[] dots = new double[selection.size() * Grams.BATCH];
    for (int l = 0; l < selection.width(); l++) {
      int[] slots = selection.slotsOf(l);
      double[][] columns = columnsOf(selection, l);
      int reach = 0;
      for (int row = first; row < selection.size(); row += Grams.BATCH) {
        int count = Math.min(Grams.BATCH, selection.size() - row);
        for (int c = 0; c < count; c++) {
          Vectors.multiply(
              arrays[selection.column(row + c)], weights[selection.score(row + c)][l], weighted[c]);
        }
        while (reach < slots.length && slots[reach] < row + count) {
          reach++;
        }
        Arrays.fill(dots, 0, reach * count, 0);
        kernels.dots(columns, reach, weighted, count, dots);
        for (int c = 0; c < count; c++) {
          int start = ColumnBlock.rowStart(row + c) - ColumnBlock.rowStart(first);
          for (int i = 0; i < reach && slots[i] <= row + c; i++) {
            sums[start + slots[i]] += dots[i * count + c];
          }
        }
      }
    }
  }

  private double[][] columnsOf(Selection selection, int score) {
    int[] slots = selection.slotsOf(score);
    double[][] columns = new double[slots.length][];
    for (int i = 0; i < slots.length; i++) {
      columns[i] = arrays[selection.column(slots[i])];
    }
    return columns;
  }
}
