package org.ugm.solvers;

import org.ugm.api.Guarantee;
import org.ugm.api.Schedule;
import org.ugm.api.Setup;
import org.ugm.api.Solver;

/** Nesterov's fast gradient method. */
public final class FastGradient implements Solver {
  @Override
  public String name() {
    return "fgm";
  }

  @Override
  public String description() {
    return "Nesterov's fast gradient method";
  }

  @Override
  public Schedule schedule(Setup setup) {
    double root = Math.sqrt(setup.kappa());
    double q = 1 - 1 / root;
    return Schedule.constant(q, root, Guarantee.lyapunovF(1, q));
  }
}
