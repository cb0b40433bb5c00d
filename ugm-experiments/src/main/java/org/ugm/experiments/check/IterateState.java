package org.ugm.experiments.check;

import org.ugm.api.Guarantee;
import org.ugm.api.Objective;
import org.ugm.api.Progress;

/** An iterate as a guarantee sees it: measured from the minimiser, and knowing the next one. */
public record IterateState(
    int index,
    double mu,
    double smoothness,
    double gap,
    double gradientNormSquared,
    double errorSquared,
    double averageErrorSquared,
    double nextAverageErrorSquared,
    double nextCertifiedGap)
    implements Guarantee.State {
  /** The iterate, with NaN for what only the next one can tell. */
  public static IterateState of(
      Progress progress, Objective objective, double[] minimiser, double gap) {
    return new IterateState(
        progress.iteration(),
        objective.mu().orElse(Double.NaN),
        objective.smoothness().orElse(Double.NaN),
        gap,
        progress.gradientNorm() * progress.gradientNorm(),
        distanceSquared(progress.x(), minimiser),
        distanceSquared(progress.z(), minimiser),
        Double.NaN,
        Double.NaN);
  }

  /** This iterate, completed by the next one. */
  public IterateState followedBy(Progress next, double[] minimiser) {
    return new IterateState(
        index,
        mu,
        smoothness,
        gap,
        gradientNormSquared,
        errorSquared,
        averageErrorSquared,
        distanceSquared(next.z(), minimiser),
        next.value() - next.lowerBound());
  }

  static double distanceSquared(double[] a, double[] b) {
    double sum = 0;
    for (int i = 0; i < a.length; i++) {
      sum += (a[i] - b[i]) * (a[i] - b[i]);
    }
    return sum;
  }
}
