package org.ugm.problems.sums;

/** Counts products with the data and readings of it, by one rule for one machine and for many. */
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
    boolean product =
        contraction == Reduction.Contraction.TRANSPOSE
            || contraction == Reduction.Contraction.ROW_BY_ROW;
    add(
        separateScoring + fusedScoring + (product ? 1 : 0),
        separateScoring + Math.max(fusedScoring, reading));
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
