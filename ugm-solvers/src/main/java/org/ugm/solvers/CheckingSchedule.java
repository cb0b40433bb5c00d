package org.ugm.solvers;

import java.util.List;
import org.ugm.api.Parameter;
import org.ugm.api.Setup;
import org.ugm.api.Step;

/** One run of {@link UgmChecked}. Every θ is checked or is θ°, so no guess can harm the rate. */
final class CheckingSchedule extends VaryingSchedule {
  private static final Parameter<Double> GUESS =
      Parameter.real("guess", "the theta to try at every step; by default the guess adapts")
          .where(theta -> theta != -1, "a number other than -1");

  static final List<Parameter<?>> PARAMETERS = List.of(RHO, A0, Q0, GUESS);

  // x is then halfway from y to z. Nearer z it loses the damping of y, and gains little speed.
  private static final double LEAST_GUESS = 1;
  // A failure costs a whole gradient, and a guess that is too high costs little. So the guess
  // creeps down and leaps up: it takes 27 passes to undo one failure.
  private static final double SHRINK = 0.95;
  private static final double GROWTH = 4;

  private final boolean adapts;
  private double guess;

  CheckingSchedule(Setup setup) {
    super(setup, rate -> rate);
    adapts = !setup.arguments().has(GUESS);
    guess = setup.arguments().get(GUESS, LEAST_GUESS);
  }

  @Override
  public double theta(Step step) {
    double neutral = neutralTheta(step.index());
    double tried = adapts ? Math.min(guess, neutral) : guess;
    double t = 1 / (1 + tried);
    // A full gradient even where a slope is cheaper: if the guess passes, it is the next one.
    double slope = step.mix().evaluate(t).slope();
    boolean passed = tried == neutral || passes(step, t, 1 / (1 + neutral), slope);
    // A pass with f already rising towards z is a narrow one, so the guess then stays.
    double factor = !passed ? GROWTH : slope <= 0 ? SHRINK : 1;
    guess = adapts ? Math.max(LEAST_GUESS, factor * tried) : guess;
    return passed ? Step.thetaAt(t) : neutral;
  }

  /**
   * The proof's doubtful term, (1/θ − 1/θ°)⟨∇f(x), x − z⟩ + μ‖x − z‖²/(2θ°) ≥ 0, written for x at t
   * on the line from y to z, so that θ = 0 is no special case. A slope that is not a number fails.
   */
  private static boolean passes(Step step, double t, double neutralT, double slope) {
    double credit = step.setup().mu() * neutralT / 2 * (1 - t) * (1 - t) * step.distanceSquared();
    return (t - neutralT) * slope <= credit;
  }
}
