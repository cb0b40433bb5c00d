package org.ugm.core.engine;

import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Certificate;
import org.ugm.api.Schedule;
import org.ugm.core.linalg.Vectors;

/** Bounds on f − f* for an objective without a penalty. They rest on μ. */
final class SmoothCertifier implements Certifier {
  private final Iteration step;
  private final Schedule schedule;
  private final Constants constants;
  private final double tolerance;

  SmoothCertifier(Iteration step, Schedule schedule, Constants constants, double tolerance) {
    this.step = step;
    this.schedule = schedule;
    this.constants = constants;
    this.tolerance = tolerance;
  }

  @Override
  public double hope() {
    if (constants.knownMu().isEmpty()) {
      return Double.POSITIVE_INFINITY;
    }
    double root = step.current().gradientNorm / Math.sqrt(2 * constants.mu());
    return Math.min(root * root, aboveSchedule(step.current()));
  }

  @Override
  public Certificate estimate(Sample at) {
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

  @Override
  public Proof refresh(Sample at) {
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

  @Override
  public Proof refreshAt(double[] point) {
    Sample sample = step.spare();
    sample.moveTo(point);
    sample.evaluate();
    return step.oracle()
        .certify(sample.point, sample.gradient, goal())
        .map(given -> adopt(sample, given))
        .orElseGet(() -> new Proof(estimate(sample), false));
  }

  @Override
  public Certificate measure() {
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

  @Override
  public boolean isAvailable() {
    return constants.knownMu().isPresent();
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
