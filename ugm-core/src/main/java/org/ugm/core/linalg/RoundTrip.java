package org.ugm.core.linalg;

/**
 * Computes u = Xᵀ·factors and then X·u in one reading of the data. No block of rows can do that,
 * since u needs them all; a block of columns can. So this works on the transpose.
 */
public final class RoundTrip {
  // Smaller matrices stay in cache anyway, and larger ones are not worth a second copy.
  private static final long FEWEST_ELEMENTS = 1 << 18;
  private static final long MOST_ELEMENTS = 1 << 25;
  // The factors and the sums, a number for each row and class, must stay in cache.
  private static final long MOST_FACTORS = 1 << 15;

  private final Matrix matrix;
  private final Matrix transposed;
  private final Sweeper sweeper;
  private final int width;
  private final double[] factors;
  private final double[] image;
  private final double[][][] columns;

  RoundTrip(DenseMatrix matrix, int width, Sweeper partner) {
    this.matrix = matrix;
    this.width = width;
    transposed = matrix.transposed(new Footprint(matrix, width).solver());
    sweeper = partner.on(transposed, width);
    factors = new double[matrix.rows() * width];
    image = new double[factors.length];
    columns = transposed.newScores(width);
  }

  /** Goes by the shape alone, since the answer sets the order of summation. */
  static boolean pays(Matrix matrix, int width) {
    long elements = (long) matrix.rows() * matrix.columns();
    return elements >= FEWEST_ELEMENTS
        && elements <= MOST_ELEMENTS
        && (long) matrix.rows() * width <= MOST_FACTORS;
  }

  /** Sets one block's factors. Different threads may set different blocks. */
  public void setFactors(int block, double[][] arrays) {
    Interleaving.merge(
        arrays, matrix.blockRows(block), factors, matrix.blockStart(block) * width, width);
  }

  /** Writes u to {@code total}, and keeps X·u. */
  public void run(double[] total) {
    sweeper.sweep(
        factors,
        columns,
        (member, block) -> {
          Interleaving.merge(
              columns[block],
              transposed.blockRows(block),
              total,
              transposed.blockStart(block) * width,
              width);
          return columns[block];
        },
        image);
  }

  /** Writes the last X·u, laid out as scores. */
  public void copyImage(double[][][] scores) {
    for (int block = 0; block < scores.length; block++) {
      Interleaving.split(
          image, matrix.blockStart(block) * width, width, matrix.blockRows(block), scores[block]);
    }
  }
}
