package org.ugm.problems.sums;

import java.util.Arrays;
import org.ugm.api.InputException;
import org.ugm.api.Loss;
import org.ugm.core.io.Text;
import org.ugm.core.linalg.Vectors;

/**
 * What a certificate needs of the scores. On its way it holds each row's derivatives against the
 * loss's own values, since a bound made from a wrong derivative would be false.
 */
public record Inspection(MomentSums moments) implements Reduction<Inspection.Sums> {
  // The rounding allowed for in a change of value, relative to the terms that may be in it.
  private static final double VALUE_NOISE = 1e-12;
  // A hundred times the step for differences: over that, a value's own rounding could pass for a
  // slip.
  private static final double STRIDE = 100;
  // Spreads the moves of a row's scores, so that they are not a common shift.
  private static final double GOLDEN_RATIO = 0.6180339887498949;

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
    double[][] residuals = moments.visit(batch, sums);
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
    for (int k = 0; k < room.length; k++) {
      Arrays.fill(room[k], 1 - (k * GOLDEN_RATIO) % 1);
    }
    double[] steps = batch.differenceSteps(room);
    Vectors.scale(STRIDE, steps, steps);
    requireConvex(batch, batch.moved(steps, room));
    if (predictsItsScore(batch.loss().plugin())) {
      // A robust loss that is not convex can look so at every row, but not on the way to its
      // target.
      Vectors.subtract(batch.targets(), batch.scores(0), steps);
      requireConvex(batch, batch.moved(steps, room));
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

  private static boolean predictsItsScore(Loss loss) {
    return loss.target() == Loss.Target.NUMBER && loss.link() == Loss.Link.IDENTITY;
  }

  /** Over any step, a convex function rises by between what its slopes at the two ends predict. */
  private static void requireConvex(Batch here, Batch there) {
    double[] weights = here.weights();
    double[] targets = here.targets();
    boolean numeric = here.loss().plugin().target() == Loss.Target.NUMBER;
    boolean linear = predictsItsScore(here.loss().plugin());
    for (int i = 0, rows = here.size(); i < rows; i++) {
      double least = 0;
      double most = 0;
      double terms = 0;
      for (int k = 0; k < here.width(); k++) {
        double score = here.scores(k)[i];
        double step = there.scores(k)[i] - score;
        least += here.derivatives(k)[i] * step;
        most += there.derivatives(k)[i] * step;
        terms += 1 + Math.abs(score);
      }
      double rise = there.values()[i] - here.values()[i];
      double target = numeric ? Math.abs(targets[i]) : 0;
      double size =
          linear ? (terms + target) * (1 + Math.abs(here.derivatives(0)[i])) : terms * (1 + target);
      double noise = VALUE_NOISE * (Math.abs(here.values()[i]) + size);
      if ((rise < least - noise || rise > most + noise)
          && Double.isFinite(rise)
          && weights[i] > 0) {
        throw new InputException(
            "the loss "
                + here.loss().plugin().name()
                + " is not convex, or its derivative is wrong, or its value loses too many digits,"
                + " at the score "
                + Text.number(here.scores(0)[i], 6)
                + " with the target "
                + Text.number(targets[i], 6)
                + "; 'ugm verify --loss "
                + here.loss().plugin().name()
                + "' says more");
      }
    }
  }

  @Override
  public Sums result(double[] sums) {
    return new Sums(moments.result(sums), sums[moments.scalars()], sums[moments.scalars() + 1]);
  }
}
