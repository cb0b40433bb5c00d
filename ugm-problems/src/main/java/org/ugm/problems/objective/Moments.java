package org.ugm.problems.objective;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/**
 * The weighted loss with its derivatives along a direction and in the intercepts. {@code sums}
 * holds the slope, the curvature and, without a direction, the sum of the residuals' sizes; then,
 * if there are intercepts, the first derivatives in them, the mixed derivatives, and the lower
 * triangle of their Hessian.
 */
record Moments(double loss, double[] sums, int intercepts) {
  private static final int SCALARS = 3;

  static int length(int intercepts) {
    return SCALARS + 2 * intercepts + intercepts * (intercepts + 1) / 2;
  }

  /** Adds a block's derivatives, once the loss has been evaluated on the batch. */
  static void add(
      Loss loss, Batch batch, double @Nullable [][] direction, int intercepts, double[] sums) {
    if (direction != null) {
      loss.hessianTimes(batch, direction, batch.bent);
      sums[0] += batch.dot(batch.residuals, direction);
      sums[1] += batch.dot(batch.bent, direction);
    } else {
      for (double[] residuals : batch.residuals) {
        for (int i = 0; i < residuals.length; i++) {
          batch.first[i] = Math.abs(residuals[i]);
        }
        sums[2] += batch.sum(batch.first);
      }
    }
    for (int k = 0, at = SCALARS + 2 * intercepts; k < intercepts; k++) {
      sums[SCALARS + k] += batch.sum(batch.residuals[k]);
      sums[SCALARS + intercepts + k] += direction == null ? 0 : batch.sum(batch.bent[k]);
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

  double residualMass() {
    return sums[2];
  }

  double[] gradient() {
    return Arrays.copyOfRange(sums, SCALARS, SCALARS + intercepts);
  }

  double[] mixed() {
    return Arrays.copyOfRange(sums, SCALARS + intercepts, SCALARS + 2 * intercepts);
  }

  double trace() {
    return IntStream.range(0, intercepts).mapToDouble(k -> hessian(k, k)).sum();
  }

  double hessian(int k, int l) {
    return sums[SCALARS + 2 * intercepts + k * (k + 1) / 2 + l];
  }
}
