package org.ugm.solvers.auto;

import org.jspecify.annotations.Nullable;
import org.ugm.api.Curvature;
import org.ugm.api.Step;
import org.ugm.core.linalg.Vectors;

/**
 * The Hessian's diagonal where the objective offers it, and otherwise the identity. A term of rank
 * one may come with it, which Sherman and Morrison's formula inverts.
 */
final class DiagonalScaling implements Preconditioner {
  private double @Nullable [] inverse;
  // The rank-one term is v·vᵀ. This is D⁻¹v/√(1 + vᵀD⁻¹v), or empty if v is zero.
  private double[] correction = {};
  private int due;

  @Override
  public boolean refresh(Step step) {
    Curvature curvature = step.index() >= due ? step.curvature().orElse(null) : null;
    if (curvature != null) {
      double[] diagonal = inverse == null ? new double[step.x().length] : inverse;
      // A model with a penalty is solved coordinate by coordinate, and takes the diagonal alone.
      double[] vector = new double[step.setup().penalty().isPresent() ? 0 : diagonal.length];
      boolean offered =
          vector.length == 0
              ? curvature.diagonal(diagonal)
              : curvature.diagonalPlusRankOne(diagonal, vector);
      for (int i = 0; offered && i < diagonal.length; i++) {
        diagonal[i] = diagonal[i] > 0 ? 1 / diagonal[i] : 1;
      }
      inverse = offered ? diagonal : null;
      correction = offered ? correction(diagonal, vector) : new double[0];
      due = offered && !curvature.isConstant() ? nextRefresh(step) : Integer.MAX_VALUE;
    }
    return false;
  }

  /**
   * The Hessian changes most in the first steps, so the intervals grow; faster where each sum is
   * dear.
   */
  private static int nextRefresh(Step step) {
    return StepChooser.trialsAreDear(step) ? 3 * step.index() + 10 : 2 * step.index() + 2;
  }

  private static double[] correction(double[] inverse, double[] vector) {
    if (Vectors.dot(vector, vector) == 0) {
      return new double[0];
    }
    double[] scaled = new double[vector.length];
    Vectors.multiply(inverse, vector, scaled);
    double size = Vectors.dot(scaled, vector);
    Vectors.scale(1 / Math.sqrt(1 + size), scaled, scaled);
    return Double.isFinite(size) ? scaled : new double[0];
  }

  @Override
  public void solve(double[] vector) {
    solve(vector, vector);
  }

  /** The same, into a vector that may be another. */
  void solve(double[] vector, double[] result) {
    if (inverse == null) {
      Vectors.copy(vector, result);
      return;
    }
    double share = correction.length == 0 ? 0 : Vectors.dot(correction, vector);
    Vectors.multiply(inverse, vector, result);
    if (share != 0) {
      Vectors.axpy(-share, correction, result);
    }
  }
}
