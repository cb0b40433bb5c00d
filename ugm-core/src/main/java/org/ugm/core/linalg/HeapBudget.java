package org.ugm.core.linalg;

/**
 * Grants memory that only buys speed: another thread's buffers, or a copy of the data. Its answers
 * vary with the heap and from run to run, so no order of summation may depend on them.
 */
final class HeapBudget {
  // This much of the heap is granted unmeasured, so that small buffers never cause a collection.
  private static final double NEGLIGIBLE_SHARE = 1.0 / 64;
  // The rest of the spare heap is for the collector, and for what the reserve has overlooked.
  private static final double SHARE_OF_SPARE = 0.5;

  private HeapBudget() {}

  /** How many of the wanted items fit, leaving a reserve for what the run has yet to allocate. */
  static int grant(int wanted, double bytesEach, double reserveBytes) {
    if (fitting(bytesEach, reserveBytes) >= wanted) {
      return wanted;
    }
    // Garbage counts as used, and would slow a run that has room.
    System.gc();
    return Math.min(wanted, fitting(bytesEach, reserveBytes));
  }

  private static int fitting(double bytesEach, double reserveBytes) {
    Runtime runtime = Runtime.getRuntime();
    long heap = runtime.maxMemory();
    double spare = heap - (runtime.totalMemory() - runtime.freeMemory()) - reserveBytes;
    return (int) (Math.max(NEGLIGIBLE_SHARE * heap, SHARE_OF_SPARE * spare) / bytesEach);
  }
}
