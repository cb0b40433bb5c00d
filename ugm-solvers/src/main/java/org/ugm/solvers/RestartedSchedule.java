package org.ugm.solvers;

import org.ugm.api.Schedule;
import org.ugm.api.Step;

/**
 * Nesterov's method for μ = 0, with O'Donoghue and Candès's restart. After k steps, q = k/(k + 1),
 * θ = k + 2 and a bold step for L/(k + 1)² put x at y + k/(k + 3) times the last move of y.
 */
final class RestartedSchedule implements Schedule {
  private double steps = -1;

  @Override
  public double q(Step step) {
    steps = steps >= 0 && isUphill(step) ? 0 : steps + 1;
    return steps / (steps + 1);
  }

  @Override
  public double mu(Step step) {
    return step.setup().smoothness() / (steps + 1) / (steps + 1);
  }

  @Override
  public double theta(Step step) {
    return steps + 2;
  }

  /** Whether y has moved against its cautious step. The last y follows from x, z and the last θ. */
  private boolean isUphill(Step step) {
    double[] x = step.x();
    double[] y = step.y();
    double[] z = step.z();
    double slope = 0;
    for (int i = 0; i < x.length; i++) {
      slope += (x[i] - y[i]) * (y[i] - x[i] + (z[i] - x[i]) / theta(step));
    }
    return slope > 0;
  }
}
