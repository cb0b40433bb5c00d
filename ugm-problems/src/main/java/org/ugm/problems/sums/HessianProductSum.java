package org.ugm.problems.sums;

import java.util.Arrays;

/** The Hessian times the direction, with these changes in the intercepts, if any. */
public record HessianProductSum(double[] interceptChanges) implements VectorSum {
  @Override
  public Contraction contraction() {
    return Contraction.TRANSPOSE;
  }

  @Override
  public double[][] visit(Batch batch, double[] sums) {
    int width = batch.width();
    double[][] room = batch.room(2 * width);
    double[][] changes = batch.block().changes();
    if (changes == null || interceptChanges.length > 0) {
      double[][] withIntercepts = Arrays.copyOfRange(room, width, 2 * width);
      for (int k = 0; k < width; k++) {
        batch.add(changes == null ? null : changes[k], interceptChanges[k], withIntercepts[k]);
      }
      changes = withIntercepts;
    }
    double[][] products = Arrays.copyOf(room, width);
    batch.hessianTimes(changes, products);
    return products;
  }
}
