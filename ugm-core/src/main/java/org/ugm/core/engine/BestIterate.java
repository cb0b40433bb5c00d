package org.ugm.core.engine;

import java.util.OptionalDouble;
import org.ugm.api.Status;

/** The best iterate so far, and how long ago the run last improved on anything. */
final class BestIterate {
  private static final int LEAST_PATIENCE = 30;

  private final double[] point;
  private double value = Double.NaN;
  private double gradientNorm = Double.NaN;
  private double gapBound = Double.POSITIVE_INFINITY;
  private double leastGradientNorm = Double.POSITIVE_INFINITY;
  private int lastImprovement;
  private int standstill;

  BestIterate(double[] start) {
    point = start.clone();
  }

  void update(Iteration step, double currentGapBound, boolean moved) {
    Sample now = step.current();
    standstill = moved ? 0 : standstill + 1;
    if (step.index() == 0 || (now.isFinite() && now.value < value)) {
      System.arraycopy(step.x(), 0, point, 0, point.length);
      value = now.value;
      gradientNorm = now.gradientNorm();
      gapBound = currentGapBound;
      lastImprovement = step.index();
    } else if (now.isFinite()) {
      // A point that is no lower also bounds the gap of the best one.
      gapBound = Math.min(gapBound, currentGapBound);
    }
    if (now.gradientNorm() < leastGradientNorm) {
      leastGradientNorm = now.gradientNorm();
      lastImprovement = step.index();
    }
  }

  /** A run that cycles or swings above its best value is not stalled, however long it takes. */
  boolean isStalled(Iteration step, double valueNoise) {
    boolean idle = step.index() - lastImprovement > Math.max(LEAST_PATIENCE, step.index() / 4);
    return standstill >= 3 || (idle && step.value() - value <= valueNoise);
  }

  Verdict verdict(Fault fault, String remark) {
    boolean trusted =
        fault.status() != Status.MU_TOO_LARGE
            && fault.status() != Status.WRONG_GRADIENT
            && Double.isFinite(gapBound);
    return new Verdict(
        fault.status(),
        fault.message() + remark,
        point,
        value,
        gradientNorm,
        trusted ? OptionalDouble.of(gapBound) : OptionalDouble.empty());
  }
}
