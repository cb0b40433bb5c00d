package org.ugm.data.table;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.ugm.core.linalg.Matrix;

/** Raw inputs, from which an encoding can be fitted. */
public interface Features {
  /** An encoding, and every row in it. */
  record Encoded(Encoding encoding, Matrix matrix) {}

  /** The names of the raw columns. */
  List<String> names();

  boolean isNumeric(int column);

  /** A cell of a numeric column; NaN if it is missing. */
  double number(int row, int column);

  /** A cell of a text column; null if it is missing. */
  @Nullable String text(int row, int column);

  /** Whether these inputs are standardized unless the user says otherwise. */
  boolean standardizeByDefault();

  /** Fits an encoding to the rows of positive weight, and applies it to all rows. */
  Encoded encode(IntToDoubleFunction weight, boolean standardize);
}
