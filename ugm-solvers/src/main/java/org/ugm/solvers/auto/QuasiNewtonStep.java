package org.ugm.solvers.auto;

import java.util.List;
import org.ugm.api.Step;
import org.ugm.core.linalg.Vectors;

/** Limited-memory BFGS over a preconditioner, by Nocedal's two loops. */
final class QuasiNewtonStep implements FastStep {
  private final Preconditioner preconditioner;
  private final SecantPairs history;
  private final List<SecantPairs.Pair> pairs;
  private boolean newton;

  QuasiNewtonStep(Step first, int memory, Preconditioner preconditioner) {

    this.preconditioner = preconditioner;
    history = new SecantPairs(first, memory, preconditioner);
    pairs = history.list();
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
    for (int i = pairs.size() - 1; i >= 0; i--) {
      SecantPairs.Pair pair = pairs.get(i);
      pair.coefficient = Vectors.dot(pair.step, direction) / pair.slopeChange;
      Vectors.axpy(-pair.coefficient, pair.change, direction);
    }
    preconditioner.solve(direction);
    Vectors.scale(scale, direction, direction);
    for (SecantPairs.Pair pair : pairs) {
      Vectors.axpy(
          pair.coefficient - Vectors.dot(pair.change, direction) / pair.slopeChange,
          pair.step,
          direction);
    }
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
    double[] vector = pairs.isEmpty() ? step.gradient() : pairs.get(pairs.size() - 1).change;
    // Normalised first, because its square can overflow.
    double norm = Vectors.norm(vector);
    Vectors.scale(1 / norm, vector, scratch);
    preconditioner.solve(scratch);
    if (!pairs.isEmpty()) {
      return pairs.get(pairs.size() - 1).slopeChange / norm / Vectors.dot(vector, scratch);
    }
    double unitStep = 1 / norm / Vectors.norm(scratch);
    return step.curvature().isPresent() ? Math.min(1, unitStep) : unitStep;
  }
}
