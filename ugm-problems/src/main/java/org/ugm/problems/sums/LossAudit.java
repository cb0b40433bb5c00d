package org.ugm.problems.sums;

import java.util.Arrays;
import org.ugm.api.InputException;
import org.ugm.api.Loss;
import org.ugm.core.io.Text;
import org.ugm.core.linalg.Vectors;

/**
 * Holds a loss's derivatives against its own values, since a bound from wrong ones would be false.
 */
final class LossAudit {
  // The rounding allowed for in a change of value, relative to the terms that may be in it.
  private static final double VALUE_NOISE = 1e-12;
  // In steps for differences. Over just one, a value's own rounding could pass for a slip.
  private static final double STRIDE = 100;
  // Spreads the moves of a row's scores, so that they are not a common shift.
  private static final double GOLDEN_RATIO = 0.6180339887498949;
  // A number that no loss is likely to write; NaN could be the honest result of an overflow.
  private static final double UNWRITTEN = -0x1.23456789abcdep-987;

  private final Batch here;
  private final Loss loss;
  private final boolean predictsItsScore;

  LossAudit(Batch here) {
    this.here = here;
    loss = here.loss().plugin();
    predictsItsScore = loss.target() == Loss.Target.NUMBER && loss.link() == Loss.Link.IDENTITY;
  }

  /** Throws an {@link InputException} at the first fault. */
  void run() {
    double[][] directions = here.room(here.width());
    for (int k = 0; k < directions.length; k++) {
      Arrays.fill(directions[k], 1 - (k * GOLDEN_RATIO) % 1);
    }
    double[] steps = here.differenceSteps(directions);
    Vectors.scale(STRIDE, steps, steps);
    compareAfter(steps, directions);
    if (predictsItsScore) {
      // A robust loss that is not convex can look so at every row, but not on
      // the way to its target.
      Vectors.subtract(here.targets(), here.scores(0), steps);
      compareAfter(steps, directions);
    }
  }

  private void compareAfter(double[] steps, double[][] directions) {
    Arrays.fill(here.neighbour().values(), UNWRITTEN);
    Arrays.fill(here.neighbour().derivatives(0), UNWRITTEN);
    Batch there = here.moved(steps, directions);
    double[] weights = here.weights();
    for (int i = 0, rows = here.size(); i < rows; i++) {
      if (there.values()[i] == UNWRITTEN || there.derivatives(0)[i] == UNWRITTEN) {
        throw fault("leaves a row's value or derivative unwritten,", i);
      }
      // The first score's direction is 1.
      if (there.scores(0)[i] != here.scores(0)[i] + steps[i] && Double.isFinite(steps[i])) {
        throw fault("overwrites the scores that it is given,", i);
      }
      if (weights[i] > 0 && !isConvex(there, i)) {
        throw fault(
            "is not convex, or its derivative is wrong, or its value loses too many digits,", i);
      }
    }
  }

  /** Over any step, a convex function rises by between what its slopes at the two ends predict. */
  private boolean isConvex(Batch there, int row) {
    double least = 0;
    double most = 0;
    double terms = 0;
    for (int k = 0; k < here.width(); k++) {
      double score = here.scores(k)[row];
      double step = there.scores(k)[row] - score;
      least += here.derivatives(k)[row] * step;
      most += there.derivatives(k)[row] * step;
      terms += 1 + Math.abs(score);
    }
    double rise = there.values()[row] - here.values()[row];
    double target = loss.target() == Loss.Target.NUMBER ? Math.abs(here.targets()[row]) : 0;
    double size =
        predictsItsScore
            ? (terms + target) * (1 + Math.abs(here.derivatives(0)[row]))
            : terms * (1 + target);
    double noise = VALUE_NOISE * (Math.abs(here.values()[row]) + size);
    return !(Double.isFinite(rise) && (rise < least - noise || rise > most + noise));
  }

  private InputException fault(String what, int row) {
    return new InputException(
        "the loss "
            + loss.name()
            + " "
            + what
            + " at the score "
            + Text.number(here.scores(0)[row], 6)
            + " with the target "
            + Text.number(here.targets()[row], 6)
            + "; 'ugm verify --loss "
            + loss.name()
            + "' says more");
  }
}
