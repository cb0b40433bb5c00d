package org.ugm.experiments.run;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Listener;
import org.ugm.api.Objective;
import org.ugm.api.Progress;
import org.ugm.api.Work;
import org.ugm.experiments.check.Sighting;

/** Notes every iterate of an untimed run, and stops it at the smallest target. */
final class Observer implements Listener {
  final List<Run.Mark> marks = new ArrayList<>();
  private final Subject subject;
  private final double target;
  private @Nullable Sighting first;
  private IntToDoubleFunction bound = k -> Double.NaN;

  Observer(Subject subject, double target) {
    this.subject = subject;
    this.target = target;
  }

  @Override
  public boolean proceed(Progress progress) {
    double gap = subject.gap(progress);
    Objective objective = subject.objective();
    if (progress.iteration() == 0
        && objective.mu().isPresent()
        && objective.smoothness().isPresent()) {
      first = Sighting.of(progress, objective, subject.minimiser(), gap);
    } else if (progress.iteration() == 1 && first != null) {
      Sighting state = first.followedBy(progress, subject.minimiser());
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
    marks.add(
        new Run.Mark(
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
