package org.ugm.solvers;

import java.util.function.Supplier;
import org.ugm.api.Guarantee;
import org.ugm.api.Schedule;
import org.ugm.api.Setup;
import org.ugm.api.Solver;

/** Gradient descent with the step 1/L. Here x, y and z coincide, so θ has no effect. */
public final class GradientDescent implements Solver {
  @Override
  public String name() {
    return "gd";
  }

  @Override
  public String description() {
    return "gradient descent with the step 1/L";
  }

  @Override
  public boolean takesPenalties() {
    return true;
  }

  @Override
  public Schedule schedule(Setup setup) {
    if (setup.penalty().isPresent()) {
      // With z at rest and x on y, the function is never called outside the domain.
      return setup.knownMu().isEmpty()
          ? Schedule.constant(1, Double.POSITIVE_INFINITY)
          : Schedule.constant(
              1,
              Double.POSITIVE_INFINITY,
              Guarantee.contraction("F - F*", Guarantee.State::gap, 1 - 1 / setup.kappa()));
    }
    double q = 1 - 1 / setup.kappa();
    return Schedule.constant(q, 1, Guarantee.contraction("f - f*", Guarantee.State::gap, q));
  }

  /** Near κ = 1 other methods' formulas divide by zero, and one gradient step is all but exact. */
  static Schedule nearOneOr(Setup setup, Supplier<Schedule> otherwise) {
    return setup.kappa() < 1 + 1e-6 ? new GradientDescent().schedule(setup) : otherwise.get();
  }
}
