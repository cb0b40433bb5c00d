package org.ugm.data.table;

import org.ugm.api.InputException;
import org.ugm.core.io.Text;
import org.ugm.core.linalg.Matrix;
import org.ugm.core.linalg.MatrixBuilder;
import org.ugm.core.linalg.Row;

/** Checks rows given as arrays, and copies them. */
public final class ArrayRows {
  private ArrayRows() {}

  public static Matrix dense(double[][] rows) {
    if (rows.length == 0 || rows[0].length == 0) {
      throw new InputException("the data is empty");
    }
    long nonZeros = 0;
    for (int i = 0; i < rows.length; i++) {
      nonZeros += check(rows[i], rows[0].length, i);
    }
    if (MatrixBuilder.suitsDense(nonZeros, rows.length, rows[0].length)) {
      return Matrix.dense(
          rows.length,
          rows[0].length,
          (i, out) -> System.arraycopy(rows[i], 0, out, 0, rows[i].length));
    }
    MatrixBuilder builder = new MatrixBuilder();
    Row row = new Row();
    for (double[] values : rows) {
      copy(values, row);
      builder.add(row);
    }
    return builder.build(rows[0].length, 0);
  }

  public static Matrix sparse(int features, int[][] indices, double[][] values) {
    if (indices.length == 0 || features < 1 || indices.length != values.length) {
      throw new InputException(
          "sparse data needs one or more features, and as many rows of values as of indices");
    }
    MatrixBuilder builder = new MatrixBuilder();
    Row row = new Row();
    for (int i = 0; i < indices.length; i++) {
      copy(indices[i], values[i], i, row);
      if (row.size() > 0 && row.index(row.size() - 1) >= features) {
        throw new InputException(
            "row "
                + i
                + " has the index "
                + row.index(row.size() - 1)
                + ", but there are "
                + features
                + " features");
      }
      builder.add(row);
    }
    return builder.build(features, 0);
  }

  /** Requires so many finite values, and returns how many are not zero. */
  public static int check(double[] values, int length, int row) {
    if (values.length != length) {
      throw new InputException(
          "row " + row + " has " + Text.count(values.length, "value") + ", not " + length);
    }
    int nonZeros = 0;
    for (int j = 0; j < length; j++) {
      if (!Double.isFinite(values[j])) {
        throw new InputException(
            "row " + row + ", column " + j + ": " + values[j] + " is not a finite number");
      }
      nonZeros += values[j] != 0 ? 1 : 0;
    }
    return nonZeros;
  }

  public static void copy(double[] values, Row out) {
    out.clear();
    for (int j = 0; j < values.length; j++) {
      out.add(j, values[j]);
    }
  }

  public static void copy(int[] indices, double[] values, int row, Row out) {
    check(values, indices.length, row);
    out.clear();
    boolean ordered = true;
    for (int p = 0; p < indices.length; p++) {
      ordered &= p == 0 || indices[p] > indices[p - 1];
      out.add(indices[p], values[p]);
    }
    if ((!ordered && out.sort() >= 0) || (out.size() > 0 && out.index(0) < 0)) {
      throw new InputException("row " + row + " has a negative or repeated index");
    }
  }
}
