package org.ugm.problems.sums;

/** The derivatives in the intercepts. */
public record InterceptSlopes(int width) implements Reduction<double[]> {
  @Override
  public Contraction contraction() {
    return Contraction.NONE;
  }

  @Override
  public int scalars() {
    return width;
  }

  @Override
  public double[][] visit(Batch batch, double[] sums) {
    double[][] residuals = batch.residuals();
    for (int k = 0; k < width; k++) {
      sums[k] += batch.sum(residuals[k]);
    }
    return residuals;
  }

  @Override
  public double[] result(double[] sums) {
    return sums;
  }
}
