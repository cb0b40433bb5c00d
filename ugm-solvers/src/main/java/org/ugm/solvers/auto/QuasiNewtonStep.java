package org.ugm.solvers.auto;

import org.ugm.api.Step;
import org.ugm.core.linalg.Vectors;

/** Limited-memory BFGS over a preconditioner. */
final class QuasiNewtonStep implements FastStep {
  private final Preconditioner preconditioner;
  private final SecantPairs history;
  private boolean newton;

  QuasiNewtonStep(Step first, int memory, Preconditioner preconditioner) {
    this.preconditioner = preconditioner;
    history = new SecantPairs(first, memory, preconditioner);
  }

  @Override
  public void observe(double[] point, double value, double[] gradient, double noise) {
    history.observe(point, value, gradient, noise);
  }

  @Override
  public void propose(Step step, double[] direction) {
    newton = preconditioner.refresh(step);
    if (newton) {
      forget();
    }
    double scale = scale(step, direction);
    Vectors.scale(-1, step.gradient(), direction);
    history.solve(scale, direction);
  }

  @Override
  public void forget() {
    history.forget();
  }

  @Override
  public boolean wasCostly() {
    return newton;
  }

  /**
   * The multiple of M⁻¹ that fits the newest pair; with none, a step of length one, or at most that
   * if M is known.
   */
  private double scale(Step step, double[] scratch) {
    if (preconditioner.isScaled()) {
      return 1;
    }
    if (!history.isEmpty()) {
      return history.fittingScale(scratch);
    }
    double norm = Vectors.norm(step.gradient());
    Vectors.scale(1 / norm, step.gradient(), scratch);
    preconditioner.solve(scratch);
    double unitStep = 1 / norm / Vectors.norm(scratch);
    return step.curvature().isPresent() ? Math.min(1, unitStep) : unitStep;
  }
}
