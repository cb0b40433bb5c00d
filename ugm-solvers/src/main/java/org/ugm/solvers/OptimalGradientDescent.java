package org.ugm.solvers;

import org.ugm.api.Guarantee;
import org.ugm.api.Schedule;
import org.ugm.api.Setup;
import org.ugm.api.Solver;

/** Gradient descent with the step 2/(L + μ), which contracts the distance to the minimiser most. */
public final class OptimalGradientDescent implements Solver {
  @Override
  public String name() {
    return "gd-optimal";
  }

  @Override
  public String description() {
    return "gradient descent with the step 2/(L + mu)";
  }

  @Override
  public Schedule schedule(Setup setup) {
    double q = (setup.kappa() - 1) / (setup.kappa() + 1);
    return Schedule.constant(
        q,
        0,
        Guarantee.contraction(
            "(L/2)|x - x*|^2", state -> state.smoothness() / 2 * state.errorSquared(), q * q));
  }
}
