package org.ugm.solvers;

import java.util.List;
import org.ugm.api.Arguments;
import org.ugm.api.Parameter;
import org.ugm.api.Schedule;
import org.ugm.api.Setup;
import org.ugm.api.Solver;

/** Any constant q and θ, for exploring. It promises nothing. */
public final class Fixed implements Solver {
  private static final Parameter<Double> Q =
      Parameter.real("q", "the weight that z keeps")
          .where(q -> q >= 0 && q <= 1, "a number in [0, 1]");
  private static final Parameter<Double> THETA =
      Parameter.real("theta", "the weight of y against z")
          .where(theta -> theta != -1, "a number other than -1");

  @Override
  public String name() {
    return "fixed";
  }

  @Override
  public String description() {
    return "your own constant q and theta";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(Q, THETA);
  }

  @Override
  public void check(Arguments arguments) {
    arguments.get(Q);
    arguments.get(THETA);
  }

  @Override
  public Schedule schedule(Setup setup) {
    return Schedule.constant(setup.arguments().get(Q), setup.arguments().get(THETA));
  }
}
