package org.ugm.experiments.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Listener;
import org.ugm.api.Objective;
import org.ugm.api.Progress;
import org.ugm.api.Work;
import org.ugm.experiments.check.IterateState;

/** Notes every iterate of an untimed run, and stops it at the smallest target. */
final class IterateRecorder implements Listener {
  final List<Run.Iterate> iterates = new ArrayList<>();
  private final SolvedObjective solved;
  private final double target;
  private @Nullable IterateState first;
  private IntToDoubleFunction bound = k -> Double.NaN;

  IterateRecorder(SolvedObjective solved, double target) {
    this.solved = solved;
    this.target = target;
  }

  @Override
  public boolean proceed(Progress progress) {
    double gap = solved.gap(progress);
    Objective objective = solved.objective();
    if (progress.iteration() == 0
        && objective.mu().isPresent()
        && objective.smoothness().isPresent()) {
      first = IterateState.of(progress, objective, solved.minimiser(), gap);
    } else if (progress.iteration() == 1 && first != null) {
      IterateState state = first.followedBy(progress, solved.minimiser());
      // A spectrum is how an objective shows that it is a quadratic.
      progress
          .guarantee()
          .filter(guarantee -> !guarantee.isForQuadraticsOnly() || objective.spectrum().isPresent())
          .ifPresent(
              guarantee -> {
                double start = guarantee.potential(state);
                bound = k -> start * guarantee.envelope(k);
              });
    }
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
            Double.NaN));
    return !(gap <= target);
  }

  double bound(int iteration) {
    return bound.applyAsDouble(iteration);
  }
}
