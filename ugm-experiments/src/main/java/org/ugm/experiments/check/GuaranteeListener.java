package org.ugm.experiments.check;

import org.jspecify.annotations.Nullable;
import org.ugm.api.Guarantee;
import org.ugm.api.Listener;
import org.ugm.api.Progress;
import org.ugm.core.io.Text;

/** Follows one run on a test function, holding each step against the guarantee. */
final class GuaranteeListener implements Listener {
  /**
   * A breach of a promise.
   *
   * @param clarity greater where the breach is a larger share of the start, and comes sooner
   */
  record Violation(String text, double clarity) {}

  // A ratio of two values says something of the rate if both are this many times their noise.
  private static final double TELLING = 1e6;
  // A gap under this share of the first is near its rounding.
  private static final double LEAST_GAP = 1e-12;

  private final TestFunction function;
  private @Nullable Guarantee guarantee;
  private @Nullable IterateState pending;
  private double first;
  private double previous;
  private double previousNoise;
  private double floor;
  private double worstRatio;
  private int steps;
  private double firstGap;
  private double rateSeen = Double.NaN;
  private @Nullable Violation violation;

  GuaranteeListener(TestFunction function) {
    this.function = function;
  }

  @Override
  public boolean proceed(Progress progress) {
    if (progress.iteration() == 0) {
      firstGap = progress.value();
      guarantee =
          progress
              .guarantee()
              .filter(
                  declared ->
                      !declared.isForQuadraticsOnly()
                          || function.family == TestFunction.Family.QUADRATIC)
              .orElse(null);
    }
    if (progress.value() * (1 - 1e-9) - function.valueNoise
        > progress.gapBound().orElse(Double.POSITIVE_INFINITY)) {
      double bound = progress.gapBound().getAsDouble();
      breach(
          progress.iteration(),
          "the certified gap " + bound + " is below the true gap " + progress.value(),
          (progress.value() - bound) / firstGap);
      return false;
    }
    if (guarantee == null && progress.iteration() > 0 && progress.value() > LEAST_GAP * firstGap) {
      rateSeen = Math.pow(progress.value() / firstGap, 1.0 / progress.iteration());
    }
    boolean measurable =
        guarantee == null
            || pending == null
            || check(guarantee, pending.followedBy(progress, function.minimiser));
    pending = IterateState.of(progress, function.objective, function.minimiser, progress.value());
    return measurable
        && violation == null
        && (pending.errorSquared() > 1e-24 || progress.iteration() < 2);
  }

  /** Returns false once V is so small that rounding error would decide the comparison. */
  private boolean check(Guarantee promise, IterateState state) {
    double potential = promise.potential(state);
    double distance = Math.sqrt(Math.max(state.errorSquared(), state.nextAverageErrorSquared()));
    if (state.index() == 0) {
      first = potential;
      floor = function.valueNoise + 1e-14 * (Math.abs(potential) + state.gap());
    }
    double noise = floor + 1e-14 * state.smoothness() * distance * (1 + distance);
    if (state.index() > 0) {
      double allowed =
          promise.rate().isPresent()
              ? promise.rate().getAsDouble() * previous
              : promise.envelope(state.index()) * first;
      double ratio = potential / (allowed * (1 + 1e-10) + previousNoise);
      worstRatio = Math.max(worstRatio, ratio);
      steps++;
      if (!(ratio <= 1) || potential < -previousNoise) {
        breach(
            state.index(),
            "V = "
                + Text.number(potential, 9)
                + " where the guarantee allows 0 to "
                + Text.number(allowed, 9),
            Math.max(potential - allowed, -potential) / Math.abs(first));
      }
      noteRate(promise, state.index(), potential, Math.max(noise, previousNoise));
    }
    previous = potential;
    previousNoise = noise;
    return state.index() == 0
        || (promise.rate().isPresent() ? potential : promise.envelope(state.index()) * first)
            > 100 * noise;
  }

  private void noteRate(Guarantee promise, int index, double potential, double noise) {
    if (potential > TELLING * noise) {
      rateSeen =
          promise.rate().isEmpty()
              ? Math.pow(potential / first, 1.0 / index)
              : Math.max(Double.isNaN(rateSeen) ? 0 : rateSeen, potential / previous);
    }
  }

  private void breach(int index, String text, double share) {
    violation =
        new Violation(
            "at step " + index + ", " + text, share > 0 ? Math.min(1, share) / (1 + index) : 0);
  }

  /**
   * The slowest step of V, if each is promised; or else the mean rate of V, or of the gap if
   * nothing is promised. NaN if the run was too short to tell.
   */
  double rateSeen() {
    return rateSeen;
  }

  @Nullable Guarantee guarantee() {
    return guarantee;
  }

  @Nullable Violation violation() {
    return violation;
  }

  double worstRatio() {
    return worstRatio;
  }

  int steps() {
    return steps;
  }
}
