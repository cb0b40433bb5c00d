package org.ugm.solvers;

import org.ugm.api.Guarantee;
import org.ugm.api.Schedule;
import org.ugm.api.Setup;
import org.ugm.api.Solver;

/** Wei and Chen's heavy ball with accelerated over-relaxation. */
public final class AorHeavyBall implements Solver {
  @Override
  public String name() {
    return "aor-hb";
  }

  @Override
  public String description() {
    return "heavy ball with accelerated over-relaxation";
  }

  @Override
  public Schedule schedule(Setup setup) {
    double kappa = setup.kappa();
    double root = Math.sqrt(kappa);
    double s = Math.sqrt(4 * root + 5);
    double q = (2 * kappa + 2 * root - 1 + s) / (2 * (root + 1) * (root + 1));
    double theta = kappa / 2 * (2 * root + 3 - s) / (kappa + s - 2);
    double weight = (2 * q - 1) / (kappa * (1 - q) * (1 - q));
    return Schedule.constant(q, theta, Guarantee.lyapunovE(weight, q));
  }
}
