package org.ugm.problems.objective;

import org.ugm.core.linalg.Vectors;

/**
 * log(1 + e^−m) for the margin m = ±s, through e^−|m| so that nothing overflows. The loops are
 * short and free of branches so that the JIT turns them into vector instructions.
 */
final class LogisticLoss extends Loss {
  private static final long serialVersionUID = 1;

  @Override
  double curvatureBound() {
    return 0.25;
  }

  @Override
  double selfConcordance() {
    return 1;
  }

  @Override
  double evaluate(Batch batch) {
    double[] small = batch.first;
    double[] wrongness = batch.second;
    prepare(batch.scores[0], batch.labels, wrongness, small);
    batch.kernels.exp(small);
    derivatives(batch.labels, batch.weights, wrongness, small, batch.residuals[0], batch.state[0]);
    batch.kernels.log1p(small);
    Vectors.axpy(1, wrongness, small);
    return batch.kernels.dot(small, batch.weights);
  }

  /** Writes max(−m, 0) and −|m|. */
  private static void prepare(
      double[] scores, double[] labels, double[] wrongness, double[] exponents) {
    for (int i = 0; i < scores.length; i++) {
      exponents[i] = -Math.abs(scores[i]);
    }
    for (int i = 0; i < scores.length; i++) {
      wrongness[i] = ((1 - 2 * labels[i]) * scores[i] - exponents[i]) * 0.5;
    }
  }

  private static void derivatives(
      double[] labels,
      double[] weights,
      double[] wrongness,
      double[] small,
      double[] residuals,
      double[] curvatures) {
    for (int i = 0; i < small.length; i++) {
      curvatures[i] = 1 / (1 + small[i]);
    }
    // The other class has probability 1/(1 + e) on a wrong row and e/(1 + e) on a right one.
    for (int i = 0; i < small.length; i++) {
      residuals[i] = Math.max(small[i], Math.min(1, wrongness[i] * Double.MAX_VALUE));
    }
    for (int i = 0; i < small.length; i++) {
      residuals[i] *= curvatures[i] * weights[i] * (1 - 2 * labels[i]);
    }
    for (int i = 0; i < small.length; i++) {
      curvatures[i] *= curvatures[i] * small[i] * weights[i];
    }
  }
}
