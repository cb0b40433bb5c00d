package org.ugm.problems.sums;

import java.util.Objects;

/** The slope along the direction: one number, and no vector. */
public record SlopeSum() implements Reduction<Double> {
  @Override
  public Contraction contraction() {
    return Contraction.NONE;
  }

  @Override
  public int scalars() {
    return 1;
  }

  @Override
  public double[][] visit(Batch batch, double[] sums) {
    double[][] residuals = batch.residuals();
    sums[0] += batch.dot(residuals, Objects.requireNonNull(batch.block().changes()));
    return residuals;
  }

  @Override
  public Double result(double[] sums) {
    return sums[0];
  }
}
