package org.ugm.solvers;

import org.ugm.api.Guarantee;
import org.ugm.api.Schedule;
import org.ugm.api.Setup;
import org.ugm.api.Solver;

/** The optimized gradient method for strongly convex functions, of Park, Park and Ryu. */
public final class ScOgm implements Solver {
  @Override
  public String name() {
    return "sc-ogm";
  }

  @Override
  public String description() {
    return "the optimized gradient method for strongly convex functions";
  }

  @Override
  public Schedule schedule(Setup setup) {
    // 1/γ, which unlike γ is finite at κ = 1.
    double inverse = (2 * setup.kappa() - 2) / (Math.sqrt(8 * setup.kappa() + 1) + 3);
    double q = inverse / (1 + inverse);
    return Schedule.constant(q, 1 + inverse, Guarantee.lyapunovF(1, q));
  }
}
