package org.ugm.problems.sums;

/** The Hessian's diagonal; or, with the features not squared, its terms with the intercepts. */
public record DiagonalSum(boolean squared) implements VectorSum {
  @Override
  public Contraction contraction() {
    return squared ? Contraction.SQUARES : Contraction.TRANSPOSE;
  }

  @Override
  public double[][] visit(Batch batch, double[] sums) {
    double[][] curvatures = batch.room(batch.width());
    for (int k = 0; k < curvatures.length; k++) {
      batch.secondDerivatives(k, k, curvatures[k]);
    }
    return curvatures;
  }
}
