package org.ugm.core.linalg;

import org.ugm.api.InputException;

/** The sizes that the ND4J back end can hold. Asking does not load ND4J. */
final class Nd4jLimits {
  /** A NIO buffer, through which data is copied, spans at most 2 GiB. */
  static final int MOST_ELEMENTS = Integer.MAX_VALUE / Double.BYTES;

  private Nd4jLimits() {}

  /** Whether it can multiply by the matrix, of which it then keeps a copy. */
  static boolean allow(long rows, int columns, int width) {
    return fits(rows, columns) && fits(Kernels.padded(columns), width);
  }

  static void require(long rows, int columns, int width) {
    if (!fits(rows, columns)) {
      throw new InputException(refusal(rows + " rows by " + columns + " columns"));
    }
    if (!allow(rows, columns, width)) {
      throw new InputException(refusal(columns + " columns by " + width + " classes"));
    }
  }

  static String refusal(String size) {
    return ("the nd4j back end holds at most " + MOST_ELEMENTS + " numbers in one array, not ")
        + (size + "; use auto, simd or scalar");
  }

  static boolean fits(long height, int width) {
    return height * width <= MOST_ELEMENTS;
  }
}
