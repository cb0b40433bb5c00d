package org.ugm.solvers;

import java.util.List;
import org.ugm.api.Parameter;
import org.ugm.api.Schedule;
import org.ugm.api.Setup;
import org.ugm.api.Solver;

/** The paper's UGM-I, with its explicit parameters. */
public final class UgmOne implements Solver {
  @Override
  public String name() {
    return "ugm-1";
  }

  @Override
  public String description() {
    return "UGM-I: q and theta follow a fixed recurrence";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(VaryingSchedule.RHO, VaryingSchedule.A0, VaryingSchedule.Q0);
  }

  @Override
  public Schedule schedule(Setup setup) {
    double root = Math.sqrt(setup.kappa());
    return GradientDescent.nearOneOr(
        setup, () -> new VaryingSchedule(setup, rate -> (root - 1) / (root + 1)));
  }
}
