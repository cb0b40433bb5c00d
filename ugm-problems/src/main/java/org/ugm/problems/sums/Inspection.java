package org.ugm.problems.sums;

import org.ugm.api.Loss;

/** What a certificate needs of the scores. On its way it audits an outsider's loss. */
public record Inspection(MomentSums moments) implements Reduction<Inspection.Sums> {
  /**
   * The weighted sums.
   *
   * @param residualMass that of the sizes of the derivatives
   * @param cancellation that of the sizes of the terms that may have cancelled in them
   */
  public record Sums(Moments moments, double residualMass, double cancellation) {}

  @Override
  public Contraction contraction() {
    return Contraction.NONE;
  }

  @Override
  public int scalars() {
    return moments.scalars() + 2;
  }

  @Override
  public double[][] visit(Batch batch, double[] sums) {
    double[][] residuals = moments.visit(batch, batch.pairwiseLossSum(), sums);
    double[][] room = batch.room(batch.width());
    for (double[] each : residuals) {
      for (int i = 0; i < each.length; i++) {
        room[0][i] = Math.abs(each[i]);
      }
      sums[moments.scalars()] += batch.sum(room[0]);
    }
    if (!batch.loss().function().hasRelativeAccuracy()) {
      for (int i = 0; i < batch.size(); i++) {
        sums[moments.scalars() + 1] += batch.weights()[i] * cancellation(batch, i);
      }
    }
    if (!batch.loss().isBuiltIn()) {
      new LossAudit(batch).run();
    }
    return residuals;
  }

  /** The size of the terms that may cancel in a row's derivatives. */
  static double cancellation(Batch batch, int row) {
    if (batch.loss().function().hasRelativeAccuracy()) {
      return 0;
    }
    return batch.loss().plugin().target() == Loss.Target.NUMBER
        ? Math.abs(batch.targets()[row])
        : Math.sqrt(batch.width());
  }

  @Override
  public Sums result(double[] sums) {
    return new Sums(moments.result(sums), sums[moments.scalars()], sums[moments.scalars() + 1]);
  }
}
