package org.ugm.solvers.auto;

import org.jspecify.annotations.Nullable;
import org.ugm.api.Line;
import org.ugm.api.Step;
import org.ugm.api.Trial;
import org.ugm.core.linalg.Vectors;

/** Places y: along the fast step if that decreases f enough, and otherwise down the gradient. */
final class CautiousSearch {
  /** Where y came to rest, with the gradient there as a live view. */
  record Landing(double value, double[] gradient) {}

  private static final double LOOSE = 0.9;
  private static final double CLOSE = 0.05;
  private static final double EXACT = 1e-7;

  private final FastStep fast;
  private final boolean trialsAreCheap;
  private final boolean quadratic;
  private final double[] direction;
  private final double[] change;
  private double curvatureSeen;

  CautiousSearch(Step first, FastStep fast) {
    this.fast = fast;
    trialsAreCheap = StepChooser.trialsAreCheap(first);
    quadratic = StepChooser.isQuadratic(first);
    direction = new double[first.x().length];
    change = new double[first.x().length];
  }

  /** The greatest curvature met so far. It is at most L, so a test passed for it holds for L. */
  double curvatureSeen() {
    return curvatureSeen;
  }

  /** A value that y may have whatever the gradient is {@code goodEnough}. */
  Landing place(Step step, double goodEnough, double noise) {
    Landing landing = fastStep(step, goodEnough, noise);
    return landing != null ? landing : gradientStep(step, noise);
  }

  private @Nullable Landing fastStep(Step step, double goodEnough, double noise) {
    fast.propose(step, direction);
    double slope = Vectors.dot(step.gradient(), direction);
    if (!(slope < 0)) {
      fast.forget();
      return null;
    }
    Line line = step.along(direction);
    boolean close = trialsAreCheap || (fast.wasCostly() && step.curvature().isPresent());
    // On a quadratic, exact searches make the quasi-Newton steps those of conjugate gradients.
    double flatness = quadratic ? EXACT : close ? CLOSE : LOOSE;
    // A loose search mostly ends at 1, so that trial may as well compute the gradient too.
    LineSearch.Spot spot =
        search(step, slope, noise)
            .find(
                t -> t == 1 && !close ? line.evaluate(t) : line.at(t),
                1,
                found -> Math.abs(found.slope()) <= -flatness * slope);
    if (spot.t() == 0) {
      fast.forget();
      return null;
    }
    noteCurvature(spot, slope, Vectors.dot(direction, direction), noise);
    return spot.value() <= Math.max(goodEnough, safeValue(step)) + noise
        ? land(step, line, spot, slope, noise)
        : null;
  }

  /** Ends at a proven decrease, or at the line's minimum, where the decrease is the greatest. */
  private Landing gradientStep(Step step, double noise) {
    Line line = step.descent();
    double squaredNorm = step.gradientNormSquared();
    double guess = curvatureSeen > 0 ? 1 / curvatureSeen : 1 / Math.sqrt(squaredNorm);
    LineSearch.Spot spot =
        search(step, -squaredNorm, noise)
            .find(
                line::at,
                guess,
                found -> {
                  noteCurvature(found, -squaredNorm, squaredNorm, noise);
                  return Math.abs(found.slope()) <= EXACT * squaredNorm
                      || found.value() <= safeValue(step) + noise;
                });
    return land(step, line, spot, -squaredNorm, noise);
  }

  private static LineSearch search(Step step, double slope, double noise) {
    return new LineSearch(new Trial(step.value(), slope, Double.NaN), noise, 0, Double.MAX_VALUE);
  }

  /** f(x) − ‖g‖²/(2L), with the curvature seen for L. */
  private double safeValue(Step step) {
    return step.value() - step.gradientNormSquared() / (2 * curvatureSeen);
  }

  private void noteCurvature(
      LineSearch.Spot spot, double firstSlope, double lengthSquared, double noise) {
    double bend = spot.slope() - firstSlope;
    if (bend * spot.t() > noise) {
      curvatureSeen = Math.max(curvatureSeen, bend / (spot.t() * lengthSquared));
    }
  }

  private Landing land(
      Step step, Line line, LineSearch.Spot spot, double firstSlope, double noise) {
    double[] gradient = line.gradient(spot.t());
    double bend = spot.t() * (spot.slope() - firstSlope);
    if (bend > noise) {
      // Co-coercivity: ‖Δg‖² ≤ L·⟨Δg, Δx⟩.
      Vectors.subtract(gradient, step.gradient(), change);
      curvatureSeen = Math.max(curvatureSeen, Vectors.dot(change, change) / bend);
    }
    fast.observe(step.y(), gradient);
    return new Landing(spot.value(), gradient);
  }
}
