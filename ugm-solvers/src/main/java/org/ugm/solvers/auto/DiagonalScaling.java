package org.ugm.solvers.auto;

import org.jspecify.annotations.Nullable;
import org.ugm.api.Curvature;
import org.ugm.api.Step;
import org.ugm.core.linalg.Vectors;

/** The Hessian's diagonal where the objective offers it, and otherwise the identity. */
final class DiagonalScaling implements Preconditioner {
  private double @Nullable [] inverse;
  private int due;

  @Override
  public boolean refresh(Step step) {
    Curvature curvature = step.index() >= due ? step.curvature().orElse(null) : null;
    if (curvature != null) {
      double[] diagonal = inverse == null ? new double[step.x().length] : inverse;
      boolean offered = curvature.diagonal(diagonal);
      for (int i = 0; offered && i < diagonal.length; i++) {
        diagonal[i] = diagonal[i] > 0 ? 1 / diagonal[i] : 1;
      }
      inverse = offered ? diagonal : null;
      // The Hessian changes most in the first steps, so the intervals grow.
      due = offered && !curvature.isConstant() ? 2 * step.index() + 2 : Integer.MAX_VALUE;
    }
    return false;
  }

  @Override
  public void solve(double[] vector) {
    if (inverse != null) {
      Vectors.multiply(inverse, vector, vector);
    }
  }
}
