package org.ugm.core.linalg;

import org.ugm.api.InputException;

/** The sizes that the ND4J back end can hold. Asking does not load ND4J. */
final class Nd4jLimits {
  // A NIO buffer, through which data is copied, spans at most 2 GiB.
  private static final int MOST_ELEMENTS = Integer.MAX_VALUE / Double.BYTES;

  private Nd4jLimits() {}

  static boolean allow(Matrix matrix, int width) {
    return fits(matrix.rows(), matrix.columns())
        && fits(matrix.rows(), width)
        && fits(matrix.columns(), width);
  }

  static void require(Matrix matrix, int width) {
    require(matrix.rows(), "rows", matrix.columns(), "columns");
    require(matrix.rows(), "rows", width, "classes");
    require(matrix.columns(), "columns", width, "classes");
  }

  private static void require(int height, String heightUnit, int width, String widthUnit) {
    if (!fits(height, width)) {
      throw new InputException(
          ("the nd4j back end holds at most " + MOST_ELEMENTS + " numbers in one array, not ")
              + (height + " " + heightUnit + " by " + width + " " + widthUnit)
              + "; use auto, simd or scalar");
    }
  }

  private static boolean fits(int height, int width) {
    return (long) height * width <= MOST_ELEMENTS;
  }
}
