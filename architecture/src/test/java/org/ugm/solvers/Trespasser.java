package org.ugm.solvers;

import org.nd4j.linalg.factory.Nd4j;
import org.ugm.api.Objective;
import org.ugm.api.Schedule;
import org.ugm.api.Step;
import org.ugm.core.Ugm;

/** Breaks the architecture's rules, to show that they can fail. Never run. */
public final class Trespasser {
  double misbehave(Schedule schedule, Step step, Objective objective) {
    return schedule.q(step)
        + Ugm.minimize(objective).value()
        + objective.dimension()
        + Nd4j.zeros(1).length();
  }
}
