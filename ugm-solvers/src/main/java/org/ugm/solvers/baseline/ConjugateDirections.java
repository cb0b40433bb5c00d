package org.ugm.solvers.baseline;

import org.ugm.api.Line;
import org.ugm.api.Step;
import org.ugm.api.Trial;
import org.ugm.core.linalg.Vectors;

/** Polak and Ribière's directions d ← βd − g, with Powell's β ≥ 0. */
final class ConjugateDirections implements Directions {
  // Nocedal and Wright's value for conjugate gradients, whose directions rest on close searches.
  private static final double FLATNESS = 0.1;

  private final double[] conjugate;
  private final double[] move;
  private double lastLength;

  ConjugateDirections(Step first) {
    conjugate = new double[first.x().length];
    move = new double[conjugate.length];
  }

  /** The guess is a step as long as the last. */
  @Override
  public boolean propose(Step step, double[] direction) {
    if (lastLength == 0) {
      return false;
    }
    Vectors.scale(lastLength / Vectors.norm(conjugate), conjugate, direction);
    return true;
  }

  @Override
  public void restart(Step step) {
    Vectors.scale(-1, step.gradient(), conjugate);
  }

  @Override
  public void observe(Step step, double value, double[] gradient) {
    double[] old = step.gradient();
    double norm = step.gradientNorm();
    double beta = 0;
    for (int i = 0; i < old.length; i++) {
      // Each factor is scaled, because their product can overflow.
      beta += gradient[i] / norm * ((gradient[i] - old[i]) / norm);
    }
    Vectors.combine(Math.max(0, beta), conjugate, -1, gradient, conjugate);
    Vectors.subtract(step.y(), step.x(), move);
    lastLength = Vectors.norm(move);
  }

  @Override
  public double flatness() {
    return FLATNESS;
  }

  /** One secant step on the slope. It is exact on a quadratic, which keeps directions conjugate. */
  @Override
  public double firstTrial(Line line, double slope) {
    Trial trial = line.evaluate(1);
    double t = slope / (slope - trial.slope());
    return t > 0 && Double.isFinite(t) && Double.isFinite(trial.value()) ? t : 1;
  }
}
