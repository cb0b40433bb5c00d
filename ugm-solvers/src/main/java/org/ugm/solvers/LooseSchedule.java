package org.ugm.solvers;

import org.ugm.api.Schedule;
import org.ugm.api.Step;

/** Nesterov's method as someone would run it who knew only these bounds on L and μ. */
record LooseSchedule(double smoothness, double convexity) implements Schedule {
  @Override
  public void cautiousStep(Step step) {
    step.descent().moveTo(1 / smoothness);
  }

  @Override
  public double mu(Step step) {
    return convexity;
  }

  @Override
  public double q(Step step) {
    return 1 - 1 / theta(step);
  }

  @Override
  public double theta(Step step) {
    return Math.sqrt(Math.max(1, smoothness / convexity));
  }
}
