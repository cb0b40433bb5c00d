package org.ugm.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.ugm.api.FunctionObjective;
import org.ugm.api.Objective;
import org.ugm.api.Options;

/** A parameter that spoils a constant must act as an objective that declared it so. */
class PoorConstantsTest {
  private static final int STEPS = 30;
  private static final FunctionObjective INFORMED = Functions.objective(5, 100, 1);

  private static void assertSameRun(String solver, Map<String, ?> parameters, Objective poor) {
    List<double[]> expected =
        Functions.iterates(poor, Options.defaults().withSolver(solver), STEPS);
    List<double[]> actual =
        Functions.iterates(INFORMED, Options.defaults().withSolver(solver, parameters), STEPS);
    assertThat(actual.get(STEPS)).containsExactly(expected.get(STEPS), within(1e-12));
  }

  @Test
  void fgmWithFactors() {
    assertSameRun(
        "fgm", Map.of("L-factor", 3, "mu-factor", 0.25), INFORMED.withSmoothness(300).withMu(0.25));
  }

  @Test
  void ugmAdaptiveWithMuEstimated() {
    assertSameRun(
        "ugm-adaptive",
        Map.of("mu", "estimated"),
        Objective.of(5, Functions.logCosh(5, 100)).withStart(INFORMED.start()));
  }
}
