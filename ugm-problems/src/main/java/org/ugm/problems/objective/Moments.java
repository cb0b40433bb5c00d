package org.ugm.problems.objective;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/**
 * The weighted loss with its derivatives along a direction and in the intercepts. {@code sums}
 * holds the slope and the curvature; then, if there are intercepts, the first derivatives in them,
 * the mixed derivatives, and the lower triangle of their Hessian.
 */
record Moments(double loss, double[] sums, int intercepts) {
  static int length(int intercepts) {
    return 2 + 2 * intercepts + intercepts * (intercepts + 1) / 2;
  }

  /** Adds a block's derivatives, once the loss has been evaluated on the batch. */
  static void add(
      Loss loss, Batch batch, double @Nullable [][] direction, int intercepts, double[] sums) {
    if (direction != null) {
      loss.hessianTimes(batch, direction, batch.bent);
      sums[0] += batch.dot(batch.residuals, direction);
      sums[1] += batch.dot(batch.bent, direction);
    }
    for (int k = 0, at = 2 + 2 * intercepts; k < intercepts; k++) {
      sums[2 + k] += batch.sum(batch.residuals[k]);
      sums[2 + intercepts + k] += direction == null ? 0 : batch.sum(batch.bent[k]);
      for (int l = 0; l <= k; l++) {
        loss.secondDerivative(batch, k, l, batch.first);
        sums[at++] += batch.sum(batch.first);
      }
    }
  }

  double slope() {
    return sums[0];
  }

  double curvature() {
    return sums[1];
  }

  double[] gradient() {
    return Arrays.copyOfRange(sums, 2, 2 + intercepts);
  }

  double[] mixed() {
    return Arrays.copyOfRange(sums, 2 + intercepts, 2 + 2 * intercepts);
  }

  double hessian(int k, int l) {
    return sums[2 + 2 * intercepts + k * (k + 1) / 2 + l];
  }
}
