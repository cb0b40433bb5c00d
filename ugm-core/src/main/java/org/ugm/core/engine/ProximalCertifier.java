package org.ugm.core.engine;

import org.jspecify.annotations.Nullable;
import org.ugm.api.Certificate;
import org.ugm.api.SeparablePenalty;
import org.ugm.core.linalg.Vectors;

/** Bounds on the gap of F = f + h: the oracle's duality gap if it has one, and else by μ. */
final class ProximalCertifier implements Certifier {
  private final ProximalIteration step;
  private final double tolerance;
  private final double mu;
  private @Nullable Proof lastProof;
  private long provedArrival = -1;

  ProximalCertifier(ProximalIteration step, double tolerance) {
    this.step = step;
    this.tolerance = tolerance;
    mu = step.setup().knownMu().orElse(0);
  }

  @Override
  public boolean isDual() {
    return step.gapEstimate().isPresent();
  }

  @Override
  public boolean isAvailable() {
    if (!isDual()) {
      return mu > 0;
    }
    boolean finiteProof = lastProof == null || Double.isFinite(lastProof.certificate().gapBound());
    return finiteProof && (isProved() || Double.isFinite(hope()));
  }

  @Override
  public double hope() {
    if (isDual()) {
      return step.gapEstimate().getAsDouble();
    }
    double root = step.residual() / Math.sqrt(2 * mu);
    return mu > 0 ? root * root : Double.POSITIVE_INFINITY;
  }

  @Override
  public Certificate estimate(Sample at) {
    if (isDual()) {
      return withFloor(at, new Certificate(0, hope(), 0));
    }
    if (mu == 0 || !at.isFinite()) {
      return new Certificate(step.total(at), Double.POSITIVE_INFINITY, 0);
    }
    // Unlike a smooth function's, this gradient does not vanish, so nor does its rounding.
    return ofSubgradient(at, step.noise().ofGradient() + Noise.FEW_ULPS * at.gradientNorm);
  }

  @Override
  public Proof refresh(Sample at) {
    // A duality gap is dear, and the same point has the same one.
    if (!isDual() || !at.equals(step.current())) {
      return prove(at);
    }
    if (lastProof == null || !isProved()) {
      lastProof = prove(at);
      provedArrival = step.arrivals();
    }
    return lastProof;
  }

  @Override
  public Proof refreshAt(double[] point) {
    Sample sample = step.spare();

    sample.moveTo(point);
    step.evaluate(sample);
    return prove(sample);
  }

  @Override
  public Certificate measure() {
    Sample x = step.current();
    if (isDual()) {
      return refresh(x).certificate();
    }
    Certificate estimated = estimate(x);
    Jitter jitter =
        estimated.gapBound() <= tolerance || mu == 0 ? null : Jitter.around(step, x.reading());
    if (jitter == null) {
      return estimated;
    }
    if (!(step.domain().penalty() instanceof SeparablePenalty terms)) {
      return ofSubgradient(
          x,
          2 * Vectors.norm(jitter.gradientNoise())
              + Math.sqrt(2 * mu) * Math.sqrt(jitter.cellRise()));
    }
    // A coordinate that is held by more than its error adds nothing, however large that is.
    double[] point = x.point.coordinates();
    double[] errors = new double[point.length];
    double rise = 0;
    for (int i = 0; i < point.length; i++) {
      double slope = x.gradient.coordinates()[i];
      double error = jitter.gradientNoise()[i] + jitter.resolution(i);
      if (terms.leastSubgradient(i, point[i], slope - error) != 0
          || terms.leastSubgradient(i, point[i], slope + error) != 0) {
        errors[i] = 2 * jitter.gradientNoise()[i];
        rise += jitter.cellRise(i);
      }
    }
    return ofSubgradient(x, Vectors.norm(errors) + Math.sqrt(2 * mu) * Math.sqrt(rise));
  }

  private boolean isProved() {
    return provedArrival == step.arrivals();
  }

  private Proof prove(Sample at) {
    Certificate given =
        step.oracle()
            .certify(at.point, at.gradient, tolerance > 0 ? tolerance : Double.POSITIVE_INFINITY)
            .orElse(null);
    if (given != null) {
      at.accept(given.value());
    }
    if (isDual()) {
      return new Proof(
          withFloor(at, given != null ? given : new Certificate(0, Double.POSITIVE_INFINITY, 0)),
          true);
    }
    // Any bound that such an oracle gives is on f's gap, not F's.
    return new Proof(estimate(at), given != null);
  }

  private Certificate ofSubgradient(Sample at, double gradientError) {
    Subgradient least = step.subgradient(at.reading());
    Certificate bound =
        Certificate.ofGradient(0, Vectors.norm(least.vector()), gradientError + least.error(), mu)
            .plus(least.slackError());
    return withFloor(at, new Certificate(0, bound.gapBound() + least.slack(), bound.floor()));
  }

  /** The same bound with F for its value, and no finer than the rounding of f and h. */
  private Certificate withFloor(Sample at, Certificate bound) {
    double rounding = Noise.EPSILON * (Math.abs(at.value) + Math.abs(step.penalty(at)));
    return new Certificate(step.total(at), bound.gapBound(), Math.max(bound.floor(), rounding));
  }
}
