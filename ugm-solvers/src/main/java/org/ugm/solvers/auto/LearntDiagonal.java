package org.ugm.solvers.auto;

import org.ugm.api.Step;

/**
 * The Hessian's diagonal as the run's own steps reveal it, for an objective that does not offer it.
 * Over conjugate steps s with changes of gradient y, the matrices yyᵀ/⟨s, y⟩ add up to the Hessian.
 */
final class LearntDiagonal implements Preconditioner {
  // The weight that a step keeps as each later one is taken, since the Hessian changes.
  private static final double RETENTION = 0.98;
  // A run that is over sooner than this has not suffered from its scaling.
  private static final int PATIENCE = 100;
  // Over a narrower range of scales, the estimate's own error does more harm than it saves.
  static final double LEAST_SPREAD = 1e5;

  private final double[] diagonal;
  private int steps;

  LearntDiagonal(int dimension) {
    diagonal = new double[dimension];
  }

  @Override
  public void learn(double[] change, double slopeChange) {
    steps++;
    for (int i = 0; i < diagonal.length; i++) {
      diagonal[i] = RETENTION * diagonal[i] + change[i] / slopeChange * change[i];
    }
  }

  @Override
  public boolean refresh(Step step) {
    return false;
  }

  @Override
  public boolean isLearnt() {
    return true;
  }

  @Override
  public void solve(double[] vector) {
    if (steps < PATIENCE) {
      return;
    }
    double greatest = 0;
    double least = Double.POSITIVE_INFINITY;
    for (double entry : diagonal) {
      greatest = Math.max(greatest, entry);
      least = entry > 0 ? Math.min(least, entry) : least;
    }
    if (greatest < LEAST_SPREAD * least) {
      return;
    }
    for (int i = 0; i < vector.length; i++) {
      vector[i] /= diagonal[i] > 0 ? diagonal[i] : greatest;
    }
  }
}
