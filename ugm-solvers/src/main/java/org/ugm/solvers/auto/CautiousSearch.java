package org.ugm.solvers.auto;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Line;
import org.ugm.api.Step;
import org.ugm.api.Trial;
import org.ugm.core.linalg.Vectors;

/** Places y: along the fast step if that decreases f enough, and otherwise down the gradient. */
final class CautiousSearch {
  /** Where y came to rest, with the gradient there as a live view. */
  record Landing(double value, double[] gradient) {}

  // The share of its first slope at which a search ends. Loose is Wolfe's usual value; close repays
  // a dear direction; and exact makes the steps on a quadratic those of conjugate gradients.
  static final double LOOSE = 0.9;
  private static final double CLOSE = 0.05;
  private static final double EXACT = 1e-7;

  private final FastStep fast;
  private final double firstValue;
  private final boolean trialsAreCheap;
  private final boolean trialsAreDear;
  private final boolean quadratic;
  private final double[] direction;
  private final double[] change;
  private double curvatureSeen;

  CautiousSearch(Step first, FastStep fast) {
    this.fast = fast;
    firstValue = first.value();
    trialsAreCheap = StepChooser.trialsAreCheap(first);
    trialsAreDear = StepChooser.trialsAreDear(first);
    quadratic = StepChooser.isQuadratic(first);
    direction = new double[first.x().length];
    change = new double[first.x().length];
  }

  /** The greatest curvature met so far. It is at most L, so a test passed for it holds for L. */
  double curvatureSeen() {
    return curvatureSeen;
  }

  Trial trial(Line line, double t) {
    return trialsAreDear ? line.evaluate(t) : line.at(t);
  }

  /** A value that y may have whatever the gradient is {@code goodEnough}. */
  Landing place(Step step, double goodEnough) {
    Landing landing = fastStep(step, goodEnough);
    return landing != null ? landing : gradientStep(step);
  }

  private @Nullable Landing fastStep(Step step, double goodEnough) {
    fast.propose(step, direction);
    double slope = Vectors.dot(step.gradient(), direction);
    if (!(slope < 0 && Double.isFinite(slope))) {
      fast.forget();
      return null;
    }
    Line line = step.along(direction);
    boolean close =
        trialsAreCheap || (fast.wasCostly() && !trialsAreDear && step.curvature().isPresent());
    double flatness = quadratic ? EXACT : close ? CLOSE : LOOSE;
    // A loose search mostly ends at 1, so that trial may as well compute the gradient too.
    LineSearch.Spot spot =
        search(step, slope)
            .find(
                t -> t == 1 && !close ? line.evaluate(t) : trial(line, t),
                1,
                found -> Math.abs(found.slope()) <= -flatness * slope);
    if (spot.t() == 0) {
      fast.forget();
      return null;
    }
    noteCurvature(step, spot, slope, Vectors.norm(direction));
    return spot.value() <= Math.max(goodEnough, safeValue(step)) + step.valueNoise()
        ? land(step, line, spot, slope)
        : null;
  }

  /** Ends at a proven decrease, or at the line's minimum, where the decrease is the greatest. */
  private Landing gradientStep(Step step) {
    double gradientNorm = step.gradientNorm();
    // Of unit length, because the slope along the gradient itself can overflow.
    Arrays.setAll(direction, i -> -step.gradient()[i] / gradientNorm);
    Line line = step.along(direction);
    LineSearch.Spot spot =
        search(step, -gradientNorm)
            .find(
                t -> trial(line, t),
                curvatureSeen > 0 && Double.isFinite(curvatureSeen)
                    ? gradientNorm / curvatureSeen
                    : 1,
                found -> {
                  noteCurvature(step, found, -gradientNorm, 1);
                  return Math.abs(found.slope()) <= EXACT * gradientNorm
                      || (found.value() <= safeValue(step) + step.valueNoise()
                          && found.slope() > -LOOSE * gradientNorm);
                });
    return land(step, line, spot, -gradientNorm);
  }

  private LineSearch search(Step step, double slope) {
    return new LineSearch(
        new Trial(step.value(), slope, Double.NaN),
        step.valueNoise(),
        LineSearch.pardonableRise(step.value(), firstValue),
        0,
        Double.MAX_VALUE);
  }

  /** f(x) − ‖g‖²/(2L), with the curvature seen for L. */
  private double safeValue(Step step) {
    return step.value() - step.gradientNorm() / curvatureSeen * step.gradientNorm() / 2;
  }

  private void noteCurvature(Step step, LineSearch.Spot spot, double firstSlope, double length) {
    double slopeChange = spot.slope() - firstSlope;
    if (slopeChange * spot.t() > step.valueNoise()) {
      curvatureSeen = Math.max(curvatureSeen, slopeChange / length / (spot.t() * length));
    }
  }

  private Landing land(Step step, Line line, LineSearch.Spot spot, double firstSlope) {
    // The value too is taken from the full evaluation: a trial's may be extrapolated.
    double value = line.evaluate(spot.t()).value();
    double[] gradient = line.gradient(spot.t());
    double slopeChange = spot.t() * (spot.slope() - firstSlope);
    if (slopeChange > step.valueNoise()) {
      // Co-coercivity: ‖Δg‖² ≤ L·⟨Δg, Δx⟩.
      Vectors.subtract(gradient, step.gradient(), change);
      double norm = Vectors.norm(change);
      curvatureSeen = Math.max(curvatureSeen, norm / slopeChange * norm);
    }
    fast.observe(step.y(), value, gradient, step.valueNoise());
    return new Landing(value, gradient);
  }
}
