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
  // A squared residual so far below the squared gradient has parted from it through rounding.
  private static final double PARTED = 1e-6;
  // Leaves half of the last gradient's norm for what the quadratic model does not foresee.
  private static final double MARGIN = 0.25;

  private final DiagonalScaling scaling = new DiagonalScaling();
  private final double[] estimate;
  private final double[] residual;
  private final double[] scaled;
  private final double[] conjugate;
  private final double[] product;
  private final double firstSquaredNorm;
  private double size;
  private double squaredResidual;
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
    if (!curvature.isConstant()
        || !(size > 0)
        || squaredResidual < PARTED * step.gradientNormSquared()) {
      restart(step);
    }
    // Solving more closely as the gradient falls makes the convergence superlinear.
    double share =
        curvature.isConstant()
            ? 0.01
            : Math.max(
                1e-4, Math.min(0.1, Math.sqrt(step.gradientNormSquared() / firstSquaredNorm)));
    double goal = share * size;
    double enough = enoughToStop(step);
    for (products = 0;
        products < MOST_PRODUCTS && size > goal && (products == 0 || squaredResidual > enough);
        products++) {
      curvature.product(conjugate, product);
      advance();
    }
    Vectors.subtract(estimate, step.x(), direction);
  }

  /** A squared residual at which the next gradient should be small enough for the certificate. */
  private static double enoughToStop(Step step) {
    double certified = 2 * step.setup().knownMu().orElse(0) * step.setup().tolerance();
    // A run that goes on from a gradient so small has another aim, or its bound needs more.
    return step.gradientNormSquared() > certified ? MARGIN * certified : 0;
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
    squaredResidual = step.gradientNormSquared();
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
    squaredResidual = Vectors.axpyDot(-size / bend, product, residual, residual);
    double nextSize = precondition();
    Vectors.combine(1, scaled, nextSize / size, conjugate, conjugate);
    size = nextSize;
  }

  private double precondition() {
    scaling.solve(residual, scaled);
    return Vectors.dot(residual, scaled);
  }
}
