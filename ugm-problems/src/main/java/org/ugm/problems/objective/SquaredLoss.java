package org.ugm.problems.objective;

import org.ugm.core.linalg.Vectors;

/** (s − y)²/2. */
final class SquaredLoss extends Loss {
  private static final long serialVersionUID = 1;

  @Override
  double curvatureBound() {
    return 1;
  }

  @Override
  double selfConcordance() {
    return 0;
  }

  @Override
  double evaluate(Batch batch) {
    Vectors.subtract(batch.scores[0], batch.labels, batch.first);
    Vectors.multiply(batch.first, batch.weights, batch.residuals[0]);
    System.arraycopy(batch.weights, 0, batch.state[0], 0, batch.weights.length);
    return batch.kernels.dot(batch.first, batch.residuals[0]) / 2;
  }
}
