package org.ugm.solvers.auto;

import java.util.List;
import org.ugm.api.Arguments;
import org.ugm.api.Parameter;
import org.ugm.api.Schedule;
import org.ugm.api.Setup;
import org.ugm.api.Solver;

/** The default solver. It needs no constants, and with μ it keeps the rate 1 − 1/√κ. */
public final class Auto implements Solver {
  private static final Parameter<String> STEP =
      Parameter.choice(
          "step",
          "the fast step; random is a bad one, for testing the fallback",
          "auto",
          "quasi-newton",
          "newton",
          "newton-cg",
          "random");
  private static final Parameter<Integer> MEMORY =
      Parameter.integer(
          "memory",
          "pairs kept by the quasi-Newton step; by default set by the problem's shape",
          1,
          1000);

  @Override
  public String name() {
    return "auto";
  }

  @Override
  public String description() {
    return "searched q and theta with a quasi-Newton or Newton step; needs no constants";
  }

  @Override
  public List<Parameter<?>> parameters() {
    return List.of(STEP, MEMORY);
  }

  @Override
  public boolean takesPenalties() {
    return true;
  }

  @Override
  public Schedule schedule(Setup setup) {
    Arguments arguments = setup.arguments();
    if (setup.penalty().isPresent()) {
      return new ProximalSchedule(
          setup,
          new ProposalChooser(
              arguments.get(STEP),
              step -> arguments.get(MEMORY, StepChooser.memoryWithPenalty(step))));
    }
    return new AutoSchedule(
        setup,
        step ->
            StepChooser.choose(
                step, arguments.get(STEP), arguments.get(MEMORY, StepChooser.memoryFor(step))));
  }
}
