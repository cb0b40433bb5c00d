package org.ugm.data.table;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.ugm.core.linalg.Matrix;

/** Inputs that are already a matrix. */
record IndexedFeatures(Matrix matrix, int firstIndex) implements Features {
  @Override
  public List<String> names() {
    return new IndexNames(firstIndex, matrix.columns());
  }

  @Override
  public boolean isNumeric(int column) {
    return true;
  }

  @Override
  public double number(int row, int column) {
    return matrix.get(row, column);
  }

  @Override
  public String text(int row, int column) {
    throw new IllegalStateException("a matrix has no text column");
  }

  @Override
  public boolean standardizeByDefault() {
    return false;
  }

  @Override
  public Encoded encode(IntToDoubleFunction weight, boolean standardize) {
    IndexedEncoding encoding =
        new IndexedEncoding(
            firstIndex,
            matrix.columns(),
            standardize ? Spread.of(matrix, weight).scales() : new double[0]);
    return new Encoded(encoding, encoding.encode(matrix));
  }
}
