package org.ugm.solvers;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.ugm.api.Line;
import org.ugm.api.Objective;
import org.ugm.api.Options;
import org.ugm.api.Schedule;
import org.ugm.api.Setup;
import org.ugm.api.Solver;
import org.ugm.api.Step;
import org.ugm.core.Ugm;

class StepTest {
  /** On x²/2 from 4, with z there too: B = (y − 4)² and C = 4(y − 4). */
  @Test
  void theScalarsFollowEveryMoveOfY() {
    List<Double> seen = new ArrayList<>();
    Schedule schedule =
        new Schedule() {
          @Override
          public void cautiousStep(Step step) {
            Line down = step.descent();
            Line up = step.along(new double[] {1});
            down.moveTo(0.25);
            note(step);
            down.moveTo(0.5);
            note(step);
            up.moveTo(3);
            note(step);
            down.moveTo(0.5);
            note(step);
          }

          private void note(Step step) {
            seen.addAll(List.of(step.distanceSquared(), step.slope()));
          }

          @Override
          public double q(Step step) {
            return 1;
          }

          @Override
          public double theta(Step step) {
            return Double.POSITIVE_INFINITY;
          }
        };
    Solver solver =
        new Solver() {
          @Override
          public String name() {
            return "restless";
          }

          @Override
          public Schedule schedule(Setup setup) {
            return schedule;
          }
        };
    Ugm.minimize(
        Objective.of(1, (x, g) -> (g[0] = x[0]) * x[0] / 2).withStart(4),
        solver,
        Options.defaults().withMaxIterations(1));
    assertThat(seen).containsExactly(1.0, -4.0, 4.0, -8.0, 9.0, 12.0, 4.0, -8.0);
  }
}
