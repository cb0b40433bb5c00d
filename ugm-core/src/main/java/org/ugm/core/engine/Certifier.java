package org.ugm.core.engine;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Certificate;
import org.ugm.api.Schedule;
import org.ugm.core.linalg.Vectors;

/**
 * The one source of bounds on f − f*. The run's working values only say when to try. The proof is
 * the oracle's, on fresh values; for an oracle that offers none, its error is measured here.
 */
final class Certifier {
  /**
   * What is known of a point after a fresh look.
   *
   * @param certificate its value and bound
   * @param vouched whether the oracle gave it, and so answers for its own gradient
   */
  record Proof(Certificate certificate, boolean vouched) {}

  private final Iteration step;
  private final Schedule schedule;
  private final Constants constants;
  private final double tolerance;

  Certifier(Iteration step, Schedule schedule, Constants constants, double tolerance) {
    this.step = step;
    this.schedule = schedule;
    this.constants = constants;
    this.tolerance = tolerance;
  }

  /** The bound at x if there were no rounding error. It may fall short, and is never reported. */
  double hope() {
    if (constants.knownMu().isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    double root = step.current().gradientNorm / Math.sqrt(2 * constants.mu());
    return Math.min(root * root, aboveSchedule(step.current()));
  }

  /** The bound from a sample's values as they stand, with the estimated noise. */
  Certificate estimate(Sample at) {
    if (constants.knownMu().isEmpty()) {
      return new Certificate(at.value, Double.POSITIVE_INFINITY, 0);
    }
    Noise noise = step.noise();
    Certificate fromGradient =
        Certificate.ofGradient(at.value, at.gradientNorm, noise.ofGradient(), constants.mu());
    double fromSchedule =
        aboveSchedule(at) + Noise.FEW_ULPS * Math.abs(at.value) + noise.ofCancellation();
    return fromSchedule < fromGradient.gapBound()
        ? new Certificate(at.value, fromSchedule, 0)
        : fromGradient;
  }

  /** Makes the sample's value and gradient fresh, with what follows from them at no more cost. */
  Proof refresh(Sample at) {
    Optional<Certificate> given = step.oracle().certify(at.point, at.gradient, goal());
    if (given.isPresent()) {
      return adopt(at, given.get());
    }
    if (at.isCached()) {
      at.moveTo(at.point.coordinates());
      at.evaluate();
    }
    return new Proof(estimate(at), false);
  }

  /** A fresh look at any point, which it leaves in the spare sample. */
  Proof refreshAt(double[] point) {
    Sample sample = step.spare();
    sample.moveTo(point);
    sample.evaluate();
    return step.oracle()
        .certify(sample.point, sample.gradient, goal())
        .map(given -> adopt(sample, given))
        .orElseGet(() -> new Proof(estimate(sample), false));
  }

  /**
   * The bound at a fresh x, whose oracle gives none. The estimate of the noise is a worst case over
   * all directions, so where it stands in the way the noise is measured.
   */
  Certificate measure() {
    Sample x = step.current();
    Certificate estimated = estimate(x);
    boolean enough = estimated.gapBound() <= tolerance || constants.knownMu().isEmpty();
    @Nullable Jitter jitter = enough ? null : Jitter.around(step, x.reading());
    if (jitter == null) {
      return estimated;
    }
    // Errors that act like a small move of x are covered as the gradient that such a move causes.
    double error =
        2 * Vectors.norm(jitter.gradientNoise())
            + Math.sqrt(2 * constants.mu()) * Math.sqrt(jitter.cellRise());
    return Certificate.ofGradient(x.value, x.gradientNorm, error, constants.mu());
  }

  private Proof adopt(Sample at, Certificate given) {
    at.accept(given.value());
    return new Proof(constants.knownMu().isPresent() ? given : estimate(at), true);
  }

  private double goal() {
    return tolerance > 0 ? tolerance : Double.POSITIVE_INFINITY;
  }

  /** The value less the schedule's lower bound; infinite where that is not to be trusted. */
  private double aboveSchedule(Sample at) {
    double gap = at.value - schedule.lowerBound();
    // A negative difference is no bound: either rounding or a wrong μ made it.
    return gap > 0 && !at.isCached() && !step.noise().hasRoughValues()
        ? gap
        : Double.POSITIVE_INFINITY;
  }
}
