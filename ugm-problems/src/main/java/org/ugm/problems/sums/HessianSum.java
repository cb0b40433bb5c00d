package org.ugm.problems.sums;

/** The Hessian's lower triangle, row after row. */
public record HessianSum() implements VectorSum {
  @Override
  public Contraction contraction() {
    return Contraction.GRAM;
  }

  @Override
  public double[][] visit(Batch batch, double[] sums) {
    int width = batch.width();
    double[][] pairs = batch.room(width * (width + 1) / 2);
    for (int k = 0, pair = 0; k < width; k++) {
      for (int l = 0; l <= k; l++) {
        batch.secondDerivatives(k, l, pairs[pair++]);
      }
    }
    return pairs;
  }
}
