package org.ugm.solvers.auto;

import java.util.Arrays;
import org.ugm.api.Curvature;
import org.ugm.api.InputException;
import org.ugm.api.Step;
import org.ugm.core.linalg.Vectors;

/**
 * Newton's step, solved roughly by conjugate gradients on Hessian products. It keeps five vectors,
 * so it suits problems whose weights outweigh their data.
 */
final class NewtonCgStep implements FastStep {
  // Also bounds how long a run can go without a look at its time limit.
  private static final int MOST_PRODUCTS = 100;

  private final DiagonalScaling scaling = new DiagonalScaling();
  private final double[] residual;
  private final double[] scaled;
  private final double[] conjugate;
  private final double[] product;
  private final double firstSquaredNorm;

  NewtonCgStep(Step first) {
    int dimension = first.x().length;
    residual = new double[dimension];
    scaled = new double[dimension];
    conjugate = new double[dimension];
    product = new double[dimension];
    firstSquaredNorm = first.gradientNormSquared();
  }

  @Override
  public void propose(Step step, double[] direction) {
    scaling.refresh(step);
    Curvature curvature = step.curvature().orElseThrow();
    Arrays.fill(direction, 0);
    Vectors.scale(-1, step.gradient(), residual);
    double size = precondition();
    // Solving more closely as the gradient falls makes the convergence superlinear.
    double goal = size * Math.max(1e-4, Math.min(0.1, Math.sqrt(step.gradientNormSquared() / firstSquaredNorm)));
    System.arraycopy(scaled, 0, conjugate, 0, scaled.length);
    for (int i = 0; i < MOST_PRODUCTS && size > goal; i++) {
      if (!curvature.product(conjugate, product)) { throw new InputException("step=newton-cg needs an objective that offers Hessian products"); }
      double bend = Vectors.dot(conjugate, product);
      if (!(bend > 0)) { return; }
      Vectors.axpy(size / bend, conjugate, direction);
      Vectors.axpy(-size / bend, product, residual);
      double nextSize = precondition();
      double momentum = nextSize / size;
      for (int j = 0; j < conjugate.length; j++) { conjugate[j] = scaled[j] + momentum * conjugate[j]; }
      size = nextSize;
    }
  }

  @Override public boolean wasCostly() { return true; }

  private double precondition() {
    System.arraycopy(residual, 0, scaled, 0, scaled.length);
    scaling.solve(scaled);
    return Vectors.dot(residual, scaled);
  }
}
