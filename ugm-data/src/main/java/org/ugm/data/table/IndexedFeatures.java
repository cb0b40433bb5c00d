package org.ugm.data.table;

import java.util.function.IntToDoubleFunction;
import org.ugm.core.linalg.Matrix;

/** Inputs that are already a matrix. */
public record IndexedFeatures(Matrix matrix, int firstIndex) implements Features {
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
