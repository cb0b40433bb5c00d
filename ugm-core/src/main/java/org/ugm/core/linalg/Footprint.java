package org.ugm.core.linalg;

/** Estimates, in bytes, of what a run on a matrix keeps on the heap. */
final class Footprint {
  // About what the default solver keeps: vectors of weights, and points with their scores.
  private static final int VECTORS_PER_RUN = 24;
  private static final int SCORES_PER_RUN = 8;
  // A loss keeps four arrays for each class, and again for a block of another height.
  private static final int LOSS_ARRAYS = 8;
  // A thread may hold a block both expanded or transposed, and squared.
  private static final int BLOCK_COPIES = 2;

  private final Matrix matrix;
  private final int width;
  private final int tallestBlock;
  private final long largestBlock;

  Footprint(Matrix matrix, int width) {
    this.matrix = matrix;
    this.width = width;
    int rows = 0;
    long entries = 0;
    for (int block = 0; block < matrix.blocks(); block++) {
      rows = Math.max(rows, matrix.blockRows(block));
      entries = Math.max(entries, matrix.storedEntries(block));
    }
    tallestBlock = Kernels.padded(rows);
    largestBlock = entries;
  }

  /** What the run needs however many threads it has. */
  double solver() {
    return (double) Double.BYTES
        * width
        * ((double) VECTORS_PER_RUN * matrix.columns() + (double) SCORES_PER_RUN * matrix.rows());
  }

  /** The buffers of one thread at work. */
  double worker() {
    return (double) Double.BYTES * (matrix.bufferLength(width) + BLOCK_COPIES * largestBlock)
        + arrays(LOSS_ARRAYS * width);
  }

  /** The sums for each pair of classes that every member keeps, whichever thread serves it. */
  double classPairs(int members) {
    return (double) Double.BYTES * members * width * width;
  }

  /** One thread's lower triangles, with an array of factors for each. */
  double grams(int count) {
    double columns = matrix.columns();
    return matrix.gramCopies() * Double.BYTES * columns * (columns / 2 + Kernels.PADDING) * count
        + arrays(count);
  }

  private double arrays(int count) {
    return (double) Double.BYTES * count * tallestBlock;
  }
}
