package org.ugm.core.engine;

import org.ugm.api.SeparablePenalty;

/** The same test with a penalty: on the least subgradient, and within the domain. */
final class ProximalStationarity extends Stationarity {
  private final ProximalIteration step;

  ProximalStationarity(ProximalIteration step) {
    super(step);
    this.step = step;
  }

  @Override
  Reading here() {
    Sample now = step.current();
    return new Reading(
        now.point.coordinates(), step.total(), step.subgradient(now.reading()).vector());
  }

  /** The kinks of h say nothing of the function's scale, so only the change in ∇f counts. */
  @Override
  Reading unitStepFrom(Reading here) {
    Reading smooth = step.current().reading();
    Reading there = downhillOf(step, here, 1);
    if (there.equals(here)) {
      return here;
    }
    double[] slopes = here.gradient().clone();
    for (int i = 0; i < slopes.length; i++) {
      double ridge = step.domain().penalty() instanceof SeparablePenalty terms ? terms.ridge(i) : 0;
      if (slopes[i] != 0) {
        slopes[i] +=
            there.gradient()[i]
                - smooth.gradient()[i]
                + ridge * (there.point()[i] - here.point()[i]);
      }
    }
    return new Reading(there.point(), there.value(), slopes);
  }
}
