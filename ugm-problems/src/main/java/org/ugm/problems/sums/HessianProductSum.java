package org.ugm.problems.sums;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The Hessian times the direction, with these changes in the intercepts, if any. */
public record HessianProductSum(double[] interceptChanges) implements VectorSum {
  /** The sums that write the Hessian's terms between the weights and each intercept. */
  public static List<Sum> withIntercepts(double[] intercepts, double[][] mixed) {
    List<Sum> sums = new ArrayList<>();
    for (int k = 0; k < mixed.length; k++) {
      double[] unit = new double[mixed.length];
      unit[k] = 1;
      sums.add(new Sum(new HessianProductSum(unit), intercepts, mixed[k]));
    }
    return sums;
  }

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
      double[][] shifted = Arrays.copyOfRange(room, width, 2 * width);
      for (int k = 0; k < width; k++) {
        batch.add(changes == null ? null : changes[k], interceptChanges[k], shifted[k]);
      }
      changes = shifted;
    }
    double[][] products = Arrays.copyOf(room, width);
    batch.hessianTimes(changes, products);
    return products;
  }
}
