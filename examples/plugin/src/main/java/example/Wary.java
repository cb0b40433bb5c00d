package example;

import org.ugm.api.Guarantee;
import org.ugm.api.Schedule;
import org.ugm.api.Setup;
import org.ugm.api.Solver;

/** Nesterov's method, acting as if κ were twice what it is. */
public final class Wary implements Solver {
  @Override
  public String name() {
    return "wary";
  }

  @Override
  public boolean takesPenalties() {
    return true;
  }

  @Override
  public Schedule schedule(Setup setup) {
    double theta = Math.sqrt(2 * setup.kappa());
    double q = 1 - 1 / theta;
    return Schedule.constant(
        q,
        theta,
        setup.penalty().isEmpty()
            ? Guarantee.lyapunovF(1, q)
            : Guarantee.contraction(
                "V", at -> at.gap() + at.mu() / 2 * at.averageErrorSquared(), q));
  }
}
