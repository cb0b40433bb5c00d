package org.ugm.solvers;

import java.util.List;
import org.ugm.api.Parameter;
import org.ugm.api.Schedule;
import org.ugm.api.Setup;
import org.ugm.api.Solver;

/** The paper's UGM-III: as UGM-II, but between the limits θ is the least that keeps the rate. */
public final class UgmThree implements Solver {
  @Override
  public String name() {
    return "ugm-3";
  }

  @Override
  public String description() {
    return "UGM-III: the least theta that one measured slope allows";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return MeasuringSchedule.PARAMETERS;
  }

  @Override
  public Schedule schedule(Setup setup) {
    return GradientDescent.nearOneOr(
        setup, () -> new MeasuringSchedule(setup, UgmThree::leastTheta));
  }

  /** The paper's θ̃, divided through by −C so that tiny scalars cannot underflow. Its A is 1/θ°. */
  private static double leastTheta(double neutral, double muB, double c) {
    double a = 1 / neutral;
    double ratio = muB / -c;
    double root = Math.sqrt((ratio - 1) * (ratio - 1) + a * (2 + a));
    return Math.min(neutral, 2 / (ratio - 1 + a + root));
  }
}
