package org.ugm.problems.sums;

import java.util.List;

/** Counts products with the data and readings of it. On a cluster, every job is a reading. */
public final class DataWork {

  private long products;
  private long passes;

  /** Counts a sum at a place, of whose point and direction the scores may not be at hand. */
  public void count(
      Reduction.Contraction contraction, Place place, boolean newPoint, boolean newDirection) {
    boolean alone = place.direction() != null || !contraction.isFusable();
    int fusedScoring = newDirection || (newPoint && !alone) ? 1 : 0;
    int separateScoring = newPoint && alone ? 1 : 0;
    int reading = contraction == Reduction.Contraction.NONE ? 0 : 1;
    add(
        separateScoring + fusedScoring + (isProduct(contraction) ? 1 : 0),
        separateScoring + Math.max(fusedScoring, reading));
  }

  /** Counts sums that share one job, and so one reading of whatever is not in memory. */
  public void countJob(List<Sum> sums, int scorings) {
    add(
        scorings
            + (int) sums.stream().filter(sum -> isProduct(sum.reduction().contraction())).count(),
        1);
  }

  private static boolean isProduct(Reduction.Contraction contraction) {
    return contraction == Reduction.Contraction.TRANSPOSE
        || contraction == Reduction.Contraction.ROW_BY_ROW;
  }

  void add(int moreProducts, int morePasses) {
    products += moreProducts;
    passes += morePasses;
  }

  public long products() {
    return products;
  }

  public long passes() {
    return passes;
  }
}
