package org.ugm.solvers;

import java.util.List;
import org.ugm.api.Parameter;
import org.ugm.api.Schedule;
import org.ugm.api.Setup;
import org.ugm.api.Solver;

/** The paper's UGM-II: θ is at a limit where the scalar C allows, and otherwise θ°. */
public final class UgmTwo implements Solver {
  @Override
  public String name() {
    return "ugm-2";
  }

  @Override
  public String description() {
    return "UGM-II: theta goes to a limit where one measured slope allows";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return MeasuringSchedule.PARAMETERS;
  }

  @Override
  public Schedule schedule(Setup setup) {
    return GradientDescent.nearOneOr(
        setup, () -> new MeasuringSchedule(setup, (neutral, muB, c) -> neutral));
  }
}
