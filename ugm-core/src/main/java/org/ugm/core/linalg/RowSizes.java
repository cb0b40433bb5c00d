package org.ugm.core.linalg;

/** Sums up the lengths and norms of dense rows. A row's length is its count of non-zero entries. */
final class RowSizes {
  private long nonZeros;
  private double squaredLengths;
  private double greatestSquare;

  void addRow(double[] row) {
    int length = 0;
    for (double element : row) {
      length += element != 0 ? 1 : 0;
    }
    add(length, ScalarKernels.dot(row, row, 0, row.length));
  }

  /** Adds a block that is stored by columns, in loops that the JIT turns into vector code. */
  void addColumns(double[][] columns, int rows) {
    double[] lengths = new double[rows];
    double[] squares = new double[rows];
    for (double[] column : columns) {
      addColumn(column, lengths, squares);
    }
    for (int i = 0; i < rows; i++) {
      add((int) lengths[i], squares[i]);
    }
  }

  private static void addColumn(double[] column, double[] lengths, double[] squares) {
    for (int i = 0; i < column.length; i++) {
      // Twice the greatest factor takes even the least subnormal number past 1.
      lengths[i] += Math.min(1, Math.abs(column[i]) * Double.MAX_VALUE * Double.MAX_VALUE);
    }
    for (int i = 0; i < column.length; i++) {
      squares[i] += column[i] * column[i];
    }
  }

  private void add(int length, double square) {
    nonZeros += length;
    squaredLengths += (double) length * length;
    greatestSquare = Math.max(greatestSquare, square);
  }

  long nonZeros() {
    return nonZeros;
  }

  double squaredLengths() {
    return squaredLengths;
  }

  double greatestNorm() {
    return Math.sqrt(greatestSquare);
  }
}
