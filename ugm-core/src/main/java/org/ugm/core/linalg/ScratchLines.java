package org.ugm.core.linalg;

/** Lines for intermediate results, kept from one block to the next. */
final class ScratchLines {
  private double[][] lines = new double[0][];
  private double[][] others = lines;

  /** At least {@code count} lines of exactly this length, with any content. */
  double[][] of(int count, int length) {
    // Two sets are kept, because a matrix's last block is shorter than the rest.
    if (!fits(lines, count, length)) {
      double[][] swapped = fits(others, count, length) ? others : new double[count][length];
      others = lines;
      lines = swapped;
    }
    return lines;
  }

  /** The squares of the elements of {@code source}. */
  double[][] squares(double[][] source) {
    double[][] squares = of(source.length, source[0].length);
    for (int i = 0; i < source.length; i++) {
      Vectors.multiply(source[i], source[i], squares[i]);
    }
    return squares;
  }

  private static boolean fits(double[][] lines, int count, int length) {
    return lines.length >= count && lines[0].length == length;
  }
}
