package org.ugm.experiments.run;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Guarantee;
import org.ugm.api.Listener;
import org.ugm.api.Objective;
import org.ugm.api.Progress;
import org.ugm.api.Work;
import org.ugm.experiments.check.IterateState;

/** Notes every iterate of an untimed run, and stops it at the smallest target. */
final class IterateRecorder implements Listener {
  final List<Run.Iterate> iterates = new ArrayList<>();
  private final List<Double> potentials = new ArrayList<>();
  private final SolvedObjective solved;
  private final WorkMeter meter;
  private final double target;
  private @Nullable IterateState previous;
  private @Nullable Guarantee guarantee;

  IterateRecorder(SolvedObjective solved, WorkMeter meter, double target) {
    this.solved = solved;
    this.meter = meter;
    this.target = target;
  }

  @Override
  public boolean proceed(Progress progress) {
    double gap = solved.gap(progress);
    followGuarantee(progress, gap);
    Work work = progress.work();
    iterates.add(
        new Run.Iterate(
            progress.iteration(),
            work.gradients(),
            work.lineSearchTrials(),
            work.hessianProducts(),
            work.hessians(),
            work.passes(),
            Double.NaN,
            progress.value(),
            gap,
            progress.gapBound().orElse(Double.NaN),
            Double.NaN,
            Double.NaN,
            meter.total(work),
            null));
    return !(gap <= target);
  }

  /** V at an iterate may depend on the next one, so it is found a step late. */
  private void followGuarantee(Progress progress, double gap) {
    Objective objective = solved.objective();
    if (progress.iteration() == 1 && previous != null) {
      // A spectrum is how an objective shows that it is a quadratic.
      guarantee =
          progress
              .guarantee()
              .filter(made -> !made.isForQuadraticsOnly() || objective.spectrum().isPresent())
              .orElse(null);
    }
    if (guarantee != null && previous != null) {
      potentials.add(guarantee.potential(previous.followedBy(progress, solved.minimiser())));
    }
    if (guarantee != null
        || (progress.iteration() == 0
            && objective.mu().isPresent()
            && objective.smoothness().isPresent())) {
      previous = IterateState.of(progress, objective, solved.minimiser(), gap);
    }
  }

  /** The guarantee's V; NaN without one, and at the last iterate. */
  double potential(int iteration) {
    return iteration < potentials.size() ? potentials.get(iteration) : Double.NaN;
  }

  double bound(int iteration) {
    return guarantee == null ? Double.NaN : potential(0) * guarantee.envelope(iteration);
  }
}
