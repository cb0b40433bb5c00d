package org.ugm.core.engine;

/** How long ago the run last improved on its value or its gradient by more than noise. */
final class Pace {
  // A run is idle for a while after so many iterations, or this share of all, without improving.
  private static final int PAUSE = 10;
  private static final int PAUSE_SHARE = 8;
  // And stalled after so many: methods with momentum can circle for long before they improve.
  private static final int STALL = 30;
  private static final int STALL_SHARE = 4;
  private static final int STANDSTILL = 3;
  // A gradient can fall for ever, towards a plateau, long after the value has ceased to.
  private static final int PLATEAU = 100;
  private static final int PLATEAU_SHARE = 2;
  // A search that takes this many evaluations and gains nothing has been fighting something.
  private static final int LONG_SEARCH = 8;
  // Less than gradient descent gains in its patience at κ = 1e8; more than creeping through noise.
  private static final double LEAST_FALL = 1e-7;
  // Values this close to the lowest, in multiples of the noise, are not a swing of the method.
  private static final double LEVEL = 1e3;

  private final Iteration step;
  private double firstValue;
  private double firstResidual;
  private double lowestValue = Double.POSITIVE_INFINITY;
  private double leastGradientNorm = Double.POSITIVE_INFINITY;
  private double leastGap = Double.POSITIVE_INFINITY;
  private int lastImprovement;
  private int lastFall;
  private int standstill;
  private long evaluations;
  private boolean struggled;
  private boolean stuckAtStart;

  Pace(Iteration step) {
    this.step = step;
  }

  void update(Secant lastStep) {
    double value = step.total();
    double residual = step.residual();
    double noise = step.valueNoise();
    firstValue = step.index() == 0 ? value : firstValue;
    firstResidual = step.index() == 0 ? residual : firstResidual;
    standstill = step.index() == 0 || lastStep.length() > 0 ? 0 : standstill + 1;
    stuckAtStart =
        step.index() > 0
            && Math.min(lowestValue, value) >= firstValue - noise
            && (!lastStep.isTelling() || residual > leastGradientNorm);
    if (value < lowestValue - noise) {
      lowestValue = value;
      lastFall = step.index();
      lastImprovement = step.index();
    }
    if (residual < (1 - LEAST_FALL) * leastGradientNorm) {
      leastGradientNorm = residual;
      lastImprovement = step.index();
    }
    long used = step.budget().used();
    struggled = lastImprovement < step.index() && used - evaluations >= LONG_SEARCH;
    evaluations = used;
  }

  /**
   * A duality gap can go on falling when the value no longer shows it. Call after {@link #update}.
   */
  void noteGap(double gap) {
    if (gap < (1 - LEAST_FALL) * leastGap) {
      leastGap = gap;
      lastImprovement = step.index();
    }
  }

  /** Takes x as the best so far, because earlier values were inexact or x has been replaced. */
  void resume() {
    lowestValue = step.total();
    leastGradientNorm = step.residual();
    lastImprovement = step.index();
    lastFall = step.index();
    standstill = 0;
  }

  /** Leaves evaluations that were not the schedule's out of its next iteration. */
  void discountChecks() {
    evaluations = step.budget().used();
  }

  /** Whether the last iteration searched long and found nothing. */
  boolean hasStruggled() {
    return struggled;
  }

  /** Whether progress has paused, or has never begun. */
  boolean isIdle() {
    return standstill > 0 || (stuckAtStart && isLevel()) || isIdleFor(PAUSE, PAUSE_SHARE);
  }

  /**
   * Whether the value has long been level, and the gradient has lost all the digits that it had.
   */
  boolean isOnPlateau() {
    return step.index() - lastFall > Math.max(PLATEAU, step.index() / PLATEAU_SHARE)
        && step.residual() <= Noise.EPSILON * firstResidual
        && isLevel();
  }

  /** A run that cycles or swings above its best value is not stalled, however long it takes. */
  boolean isStalled() {
    return step.residual() == 0 || standstill >= STANDSTILL || isIdleFor(STALL, STALL_SHARE);
  }

  private boolean isIdleFor(int iterations, int share) {
    return step.index() - lastImprovement > Math.max(iterations, step.index() / share) && isLevel();
  }

  private boolean isLevel() {
    double noise = step.valueNoise() + step.noise().ofCancellation();
    return step.total() - lowestValue <= LEVEL * noise;
  }
}
