package org.ugm.solvers;

import org.ugm.api.Guarantee;
import org.ugm.api.Schedule;
import org.ugm.api.Setup;
import org.ugm.api.Solver;

/** The triple momentum method of Van Scoy, Freeman and Lynch. */
public final class TripleMomentum implements Solver {
  @Override
  public String name() {
    return "tm";
  }

  @Override
  public String description() {
    return "the triple momentum method";
  }

  @Override
  public Schedule schedule(Setup setup) {
    return GradientDescent.nearOneOr(setup, () -> schedule(setup.kappa()));
  }

  private static Schedule schedule(double kappa) {
    double t = 1 / Math.sqrt(kappa);
    double q = 1 - t;
    double weight = 2 * Math.sqrt((kappa + 1) / ((kappa - 1) * q));
    double sum = 1 + t * t;
    double numerator = (1 - t * t) / (2 * sum);
    double denominator = 0.5 + 1 / sum - 2 / (Math.sqrt(sum) * (Math.sqrt(1 + t) + Math.sqrt(sum)));
    return Schedule.constant(q, q / (2 * t), Guarantee.lyapunovF(weight, numerator / denominator));
  }
}
