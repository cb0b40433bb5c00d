package org.ugm.experiments.check;

import org.jspecify.annotations.Nullable;
import org.ugm.api.Guarantee;
import org.ugm.api.Listener;
import org.ugm.api.Progress;
import org.ugm.core.io.Text;

/** Follows one run on a test function, holding each step against the guarantee. */
final class GuaranteeListener implements Listener {
  private final TestFunction function;
  private @Nullable Guarantee guarantee;
  private @Nullable IterateState pending;
  private double first;
  private double previous;
  private double previousNoise;
  private double floor;
  private double worstRatio;
  private int steps;
  private @Nullable String violation;

  GuaranteeListener(TestFunction function) {
    this.function = function;
  }

  @Override
  public boolean proceed(Progress progress) {
    if (progress.iteration() == 0) {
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
      violation =
          "at step "
              + progress.iteration()
              + " the certified gap "
              + progress.gapBound().getAsDouble()
              + " is below the true gap "
              + progress.value();
      return false;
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
        violation =
            "at step "
                + state.index()
                + ", V = "
                + Text.number(potential, 9)
                + " where the guarantee allows 0 to "
                + Text.number(allowed, 9);
      }
    }
    previous = potential;
    previousNoise = noise;
    return state.index() == 0
        || (promise.rate().isPresent() ? potential : promise.envelope(state.index()) * first)
            > 100 * noise;
  }

  @Nullable Guarantee guarantee() {
    return guarantee;
  }

  @Nullable String violation() {
    return violation;
  }

  double worstRatio() {
    return worstRatio;
  }

  int steps() {
    return steps;
  }
}
