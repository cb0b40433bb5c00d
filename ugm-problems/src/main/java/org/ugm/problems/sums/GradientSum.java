package org.ugm.problems.sums;

/** The loss, and its gradient as the vector. */
public record GradientSum() implements Reduction<Double> {
  @Override
  public Contraction contraction() {
    return Contraction.TRANSPOSE;
  }

  @Override
  public int scalars() {
    return 1;
  }

  @Override
  public double[][] visit(Batch batch, double[] sums) {
    sums[0] += batch.lossSum();
    return batch.residuals();
  }

  @Override
  public Double result(double[] sums) {
    return sums[0];
  }
}
