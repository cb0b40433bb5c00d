package org.ugm.core.linalg;

/** Arrays for intermediate results, kept from one block to the next. */
final class ScratchArrays {
  private double[][] arrays = new double[0][];
  private double[][] others = arrays;

  /** At least {@code count} arrays of exactly this length, with any content. */
  double[][] of(int count, int length) {
    // Two sets are kept, because a matrix's last block is shorter than the rest.
    if (!fits(arrays, count, length)) {
      double[][] swapped = fits(others, count, length) ? others : new double[count][length];
      others = arrays;
      arrays = swapped;
    }
    return arrays;
  }

  /** The squares of the elements of {@code source}. */
  double[][] squares(double[][] source) {
    double[][] squares = of(source.length, source[0].length);
    for (int i = 0; i < source.length; i++) {
      Vectors.multiply(source[i], source[i], squares[i]);
    }
    return squares;
  }

  private static boolean fits(double[][] arrays, int count, int length) {
    return arrays.length >= count && arrays[0].length == length;
  }
}
