package org.ugm.core.engine;

import java.util.OptionalDouble;
import org.ugm.api.Status;

/** Why a run ends, and the point that it returns. */
record Verdict(
    Status status,
    String message,
    double[] point,
    double value,
    double gradientNorm,
    OptionalDouble gapBound) {

  /** A verdict that returns this sample, of which the gap may be infinite. */
  static Verdict at(Iteration step, Sample sample, Status status, String message, double gapBound) {
    return new Verdict(
        status,
        message,
        sample.point.coordinates().clone(),
        step.total(sample),
        step.residual(sample),
        finite(gapBound));
  }

  static OptionalDouble finite(double bound) {
    return Double.isFinite(bound) ? OptionalDouble.of(bound) : OptionalDouble.empty();
  }

  Verdict withRemark(String remark) {
    return new Verdict(status, message + remark, point, value, gradientNorm, gapBound);
  }
}
