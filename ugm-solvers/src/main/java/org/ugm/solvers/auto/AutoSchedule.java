package org.ugm.solvers.auto;

import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Guarantee;
import org.ugm.api.Line;
import org.ugm.api.Schedule;
import org.ugm.api.Setup;
import org.ugm.api.Step;
import org.ugm.api.Trial;

/** One run of {@link Auto}. Without μ there is no lower model: z rests, and x is always y. */
final class AutoSchedule implements Schedule {
  // Aiming past the minimum by this share of the first slope hits the window for θ most often.
  private static final double OVERSHOOT = 0.4;

  private final Setup setup;
  private final Function<Step, FastStep> chooser;
  private @Nullable State state;

  /** What can be made only once the first iterate is known. */
  private static final class State {
    final FastStep fast;
    final CautiousSearch search;
    final LowerModel model;
    LowerModel.Update update;
    CautiousSearch.Landing landing;
    double mixCurvature;

    State(Step first, FastStep fast) {
      this.fast = fast;
      search = new CautiousSearch(first, fast);
      model = new LowerModel(first.setup().knownMu().orElse(Double.NaN), first.x().length);
      update = model.consider(first.x(), first.value(), first.gradient(), first.z());
      landing = new CautiousSearch.Landing(first.value(), first.gradient());
    }
  }

  AutoSchedule(Setup setup, Function<Step, FastStep> chooser) {
    this.setup = setup;
    this.chooser = chooser;
  }

  @Override
  public void cautiousStep(Step step) {
    if (state == null) {
      state = new State(step, chooser.apply(step));
    }
    double goodEnough = Double.POSITIVE_INFINITY;
    if (setup.knownMu().isPresent()) {
      if (state.update.level() > step.value() + step.valueNoise() + state.update.rounding()) {
        // No lower bound lies above a value: this one was built on values that had drifted.
        state.model.clear();
        state.update = state.model.consider(step.x(), step.value(), step.gradient(), step.z());
      } else if (step.index() > 0) {
        goodEnough = valueThatKeepsRate(state, step.value());
      }
      state.model.accept(state.update);
    }
    state.landing = state.search.place(step, goodEnough);
  }

  @Override
  public double q(Step step) {
    return setup.knownMu().isPresent() ? started().update.q() : 1;
  }

  @Override
  public double theta(Step step) {
    if (setup.knownMu().isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    State run = started();
    double value = run.landing.value();
    run.update = run.model.consider(step.y(), value, run.landing.gradient(), step.z());
    boolean settled =
        !(run.model.tilt(run.update.slope(), run.update.distanceSquared()) < 0)
            || value <= valueThatKeepsRate(run, value) + step.valueNoise();
    return settled ? Double.POSITIVE_INFINITY : searchTheta(run, step);
  }

  /** Finds x between y and z with f(x) ≤ f(y) and a tilt that is not negative. */
  private double searchTheta(State run, Step step) {
    double slope = run.update.slope();
    double distanceSquared = run.update.distanceSquared();
    double aim = -OVERSHOOT * slope;
    double curvature = run.mixCurvature > 0 ? run.mixCurvature : run.search.curvatureSeen();
    Line line = step.mix();
    LineSearch.Spot spot =
        new LineSearch(
                new Trial(run.landing.value(), slope, Double.NaN), step.valueNoise(), 0, aim, 1)
            .find(
                t -> run.search.trial(line, t),
                (aim - slope) / (curvature * distanceSquared),
                found ->
                    run.model.tilt(
                            (1 - found.t()) * found.slope(),
                            Math.pow(1 - found.t(), 2) * distanceSquared)
                        >= 0);
    if (spot.t() > 0) {
      run.mixCurvature = (spot.slope() - slope) / (spot.t() * distanceSquared);
      double value = line.evaluate(spot.t()).value();
      double[] gradient = line.gradient(spot.t());
      run.fast.observe(line.point(), value, gradient, step.valueNoise());
      run.update = run.model.consider(line.point(), value, gradient, step.z());
    }
    return Step.thetaAt(spot.t());
  }

  /** The highest next value at which the gap to the model has shrunk by 1 − 1/√κ. */
  private double valueThatKeepsRate(State run, double value) {
    double rate = Math.max(0, 1 - Math.sqrt(setup.mu() / run.search.curvatureSeen()));
    return run.model.isEmpty()
        ? Double.POSITIVE_INFINITY
        : run.update.level() + rate * (value - run.model.level());
  }

  private State started() {
    return Objects.requireNonNull(state);
  }

  @Override
  public double lowerBound() {
    return state == null ? Double.NEGATIVE_INFINITY : state.model.safeLevel();
  }

  @Override
  public boolean acceptsEstimates() {
    return true;
  }

  @Override
  public Optional<Guarantee> guarantee() {
    return setup.knownMu().isEmpty()
        ? Optional.empty()
        : Optional.of(
            Guarantee.contraction(
                "the certified gap",
                Guarantee.State::nextCertifiedGap,
                1 - 1 / Math.sqrt(setup.kappa())));
  }
}
