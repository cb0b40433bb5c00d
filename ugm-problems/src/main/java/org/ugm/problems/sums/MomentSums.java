package org.ugm.problems.sums;

import java.util.Arrays;

/** The {@link Moments}, for a model with this many intercepts. */
public record MomentSums(int intercepts) implements Reduction<Moments> {
  private static final int LOSS = 0;
  private static final int SLOPE = 1;
  private static final int CURVATURE = 2;
  private static final int GRADIENT = 3;

  @Override
  public Contraction contraction() {
    return Contraction.NONE;
  }

  @Override
  public int scalars() {
    return GRADIENT + 2 * intercepts + intercepts * (intercepts + 1) / 2;
  }

  @Override
  public double[][] visit(Batch batch, double[] sums) {
    return visit(batch, batch.lossSum(), sums);
  }

  double[][] visit(Batch batch, double loss, double[] sums) {
    double[][] residuals = batch.residuals();
    double[][] direction = batch.block().changes();
    double[][] room = batch.room(batch.width());
    sums[LOSS] += loss;
    if (direction != null) {
      batch.hessianTimes(direction, room);
      sums[SLOPE] += batch.dot(residuals, direction);
      sums[CURVATURE] += batch.dot(room, direction);
      for (int k = 0; k < intercepts; k++) {
        sums[GRADIENT + intercepts + k] += batch.sum(room[k]);
      }
    }
    for (int k = 0, at = GRADIENT + 2 * intercepts; k < intercepts; k++) {
      sums[GRADIENT + k] += batch.sum(residuals[k]);
      for (int l = 0; l <= k; l++) {
        batch.secondDerivatives(k, l, room[0]);
        sums[at++] += batch.sum(room[0]);
      }
    }
    return residuals;
  }

  @Override
  public Moments result(double[] sums) {
    return new Moments(
        sums[LOSS],
        sums[SLOPE],
        sums[CURVATURE],
        Arrays.copyOfRange(sums, GRADIENT, GRADIENT + intercepts),
        Arrays.copyOfRange(sums, GRADIENT + intercepts, GRADIENT + 2 * intercepts),
        Arrays.copyOfRange(sums, GRADIENT + 2 * intercepts, scalars()));
  }
}
