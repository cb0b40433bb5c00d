package org.ugm.solvers.auto;

import org.ugm.api.Curvature;
import org.ugm.api.Step;
import org.ugm.core.linalg.Vectors;

/**
 * Newton's step, solved roughly by conjugate gradients on Hessian products. Where the Hessian is
 * constant, one run of conjugate gradients goes on from step to step, wherever x is moved between.
 */
final class NewtonCgStep implements FastStep {
  // Also bounds how long a run can go without a look at its time limit.
  private static final int MOST_PRODUCTS = 100;

  private final DiagonalScaling scaling = new DiagonalScaling();
  private final double[] estimate;
  private final double[] residual;
  private final double[] scaled;
  private final double[] conjugate;
  private final double[] product;
  private final double firstSquaredNorm;
  private double size;
  private int products;

  NewtonCgStep(Step first) {
    int dimension = first.x().length;
    estimate = new double[dimension];
    residual = new double[dimension];
    scaled = new double[dimension];
    conjugate = new double[dimension];
    product = new double[dimension];
    firstSquaredNorm = first.gradientNormSquared();
  }

  @Override
  public void propose(Step step, double[] direction) {
    Curvature curvature = step.curvature().orElseThrow();
    // A residual far below the gradient has parted from it through rounding.
    if (!curvature.isConstant()
        || !(size > 0)
        || Vectors.dot(residual, residual) < 1e-6 * step.gradientNormSquared()) {
      restart(step);
    }
    // Solving more closely as the gradient falls makes the convergence superlinear.
    double share =
        curvature.isConstant()
            ? 0.01
            : Math.max(
                1e-4, Math.min(0.1, Math.sqrt(step.gradientNormSquared() / firstSquaredNorm)));
    double goal = share * size;
    for (products = 0; products < MOST_PRODUCTS && size > goal; products++) {
      curvature.product(conjugate, product);
      advance();
    }
    Vectors.subtract(estimate, step.x(), direction);
  }

  /** How many Hessian products the last direction took. */
  int lastProducts() {
    return products;
  }

  @Override
  public void forget() {
    size = 0;
  }

  @Override
  public boolean wasCostly() {
    return true;
  }

  private void restart(Step step) {
    scaling.refresh(step);
    System.arraycopy(step.x(), 0, estimate, 0, estimate.length);
    Vectors.scale(-1, step.gradient(), residual);
    size = precondition();
    System.arraycopy(scaled, 0, conjugate, 0, scaled.length);
  }

  private void advance() {
    double bend = Vectors.dot(conjugate, product);
    if (!(bend > 0)) {
      forget();
      return;
    }
    Vectors.axpy(size / bend, conjugate, estimate);
    Vectors.axpy(-size / bend, product, residual);
    double nextSize = precondition();
    Vectors.combine(1, scaled, nextSize / size, conjugate, conjugate);
    size = nextSize;
  }

  private double precondition() {
    Vectors.copy(residual, scaled);
    scaling.solve(scaled);
    return Vectors.dot(residual, scaled);
  }
}
