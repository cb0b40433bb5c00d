package org.ugm.data.table;

import java.util.function.IntToDoubleFunction;
import org.ugm.core.linalg.Matrix;

/** Raw inputs, from which an encoding can be fitted. */
public interface Features {
  /** An encoding, and every row in it. */
  record Encoded(Encoding encoding, Matrix matrix) {}

  /** Whether these inputs are standardized unless the user says otherwise. */
  boolean standardizeByDefault();

  /** Fits an encoding to the rows of positive weight, and applies it to all rows. */
  Encoded encode(IntToDoubleFunction weight, boolean standardize);
}
