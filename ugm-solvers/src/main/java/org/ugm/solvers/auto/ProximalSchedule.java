package org.ugm.solvers.auto;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Guarantee;
import org.ugm.api.Line;
import org.ugm.api.Schedule;
import org.ugm.api.Setup;
import org.ugm.api.Step;
import org.ugm.api.Trial;

/**
 * One run of {@link Auto} with a penalty. Here z rests and x is y, since z may lie where f must not
 * be called. The fast step is kept if it gains what a proximal gradient step is sure to.
 */
final class ProximalSchedule implements Schedule {
  // After so many steps over which f did not curve upwards, the model's scale is out of date.
  private static final int MOST_STRAIGHT_STEPS = 3;

  private final Setup setup;
  private final ProposalChooser chooser;
  private final ProximalGuard guard;
  private double firstValue;
  private int straightSteps;

  ProximalSchedule(Setup setup, ProposalChooser chooser) {
    this.setup = setup;
    this.chooser = chooser;
    guard = new ProximalGuard(setup.penalty().orElseThrow());
  }

  @Override
  public void cautiousStep(Step step) {
    firstValue = step.index() == 0 ? step.value() : firstValue;
    ProximalGuard.Landing landing = fastStep(step);
    if (landing == null) {
      chooser.forget();
      landing = guard.place(step);
    }
    chooser.observe(step.y(), landing.value(), landing.gradient(), step.valueNoise());
  }

  /**
   * The fast step, or the guard's if that must be tried and is lower. Null if it gives no decrease.
   */
  private ProximalGuard.@Nullable Landing fastStep(Step step) {
    Proposal proposal = chooser.propose(step);
    if (proposal == null
        || !(proposal.firstSlope() < 0 && Double.isFinite(proposal.firstSlope()))) {
      return null;
    }
    Line line = step.towards(proposal.point());
    LineSearch.Spot spot = search(step, proposal, line);
    if (spot.t() == 0) {
      return null;
    }
    ProximalGuard.Landing fast = land(step, proposal, line, spot);
    straightSteps = guard.measure(step, fast.gradient()) > 0 ? 0 : straightSteps + 1;
    // A value that repeats exactly is too coarse to show the fall, which the slopes then give.
    double fall =
        fast.value() == step.value()
            ? -spot.t() * (proposal.firstSlope() + spot.slope()) / 2
            : fast.fall();
    if (straightSteps < MOST_STRAIGHT_STEPS && guard.allows(step, fall)) {
      return fast;
    }
    straightSteps = 0;
    ProximalGuard.Landing safe = guard.place(step);
    return fast.fall() > safe.fall() ? land(step, proposal, line, spot) : safe;
  }

  private static ProximalGuard.Landing land(
      Step step, Proposal proposal, Line line, LineSearch.Spot spot) {
    return new ProximalGuard.Landing(
        spot.value() - proposal.rise(spot.t()),
        line.gradient(spot.t()),
        step.value() - spot.value());
  }

  private LineSearch.Spot search(Step step, Proposal proposal, Line line) {
    double slope = proposal.firstSlope();
    double visible = step.value() - step.valueNoise();
    // Beside a large constant in f, a share of the value could be a real hill; but
    // not if f is convex.
    double size =
        proposal.isNewton()
            ? Math.abs(step.value())
            : Math.min(Math.abs(step.value()), Math.abs(firstValue - step.value()));
    return new LineSearch(
            new Trial(step.value(), slope, Double.NaN),
            step.valueNoise(),
            LineSearch.APPROXIMATE_WOLFE * size,
            0,
            proposal.farthest())
        .find(
            t -> proposal.plus(line.evaluate(t), t),
            1,
            // A Newton step is taken whole if F falls, by its values or else by its slopes.
            found ->
                proposal.isNewton()
                    ? found.value() < visible || found.slope() < -slope
                    : Math.abs(found.slope()) <= -CautiousSearch.LOOSE * slope);
  }

  @Override
  public double q(Step step) {
    return 1;
  }

  @Override
  public double theta(Step step) {
    return Double.POSITIVE_INFINITY;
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
            Guarantee.contraction("F - F*", Guarantee.State::gap, 1 - 1 / (2 * setup.kappa())));
  }
}
