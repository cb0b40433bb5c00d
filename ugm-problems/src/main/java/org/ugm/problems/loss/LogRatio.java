package org.ugm.problems.loss;

import org.ugm.api.LossBlock;

/** |log(a/b)| as log1p(|a − b|/min(a, b)), which keeps its digits where a and b are close. */
final class LogRatio {
  // Keeps the logarithm finite where a or b is zero. It is then always multiplied by that zero.
  private static final double GREATEST_RATIO = 1e300;

  private LogRatio() {}

  /** Takes min(a, b) in {@code out}, and leaves the result there. Only one of them may be zero. */
  static void magnitude(LossBlock rows, double[] differences, double[] out) {
    for (int i = 0; i < out.length; i++) {
      out[i] = Math.min(Math.abs(differences[i] / out[i]), GREATEST_RATIO);
    }
    rows.log1p(out);
  }
}
