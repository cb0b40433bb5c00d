package org.ugm.core.engine;

/**
 * The default test of success where μ is not known: a gradient that is small, and small too beside
 * its change over a unit step. The second part is for functions that are flat everywhere. Both are
 * taken at the point itself, so a run that starts at an answer accepts it.
 */
sealed class Stationarity permits ProximalStationarity {
  static final double TOLERANCE = 1e-8;
  // A value that the gradient would use up within this distance is one
  // that vanishes at the minimum.
  private static final double VANISHING = 1e-3;
  // Where a unit step leaves the function's domain, shorter ones by this factor are tried.
  private static final double RETREAT = 1.0 / 64;
  private static final int MOST_RETREATS = 12;

  private final Iteration step;
  private double goal = TOLERANCE;

  Stationarity(Iteration step) {
    this.step = step;
  }

  /** Whether x is worth the evaluation that {@link #holds} costs. */
  boolean isLikely() {
    return step.residual() <= goal;
  }

  /** Asks that the gradient also fall by the tolerance from its size at the start. */
  void requireFallFrom(double gradientNorm) {
    goal = Math.min(goal, TOLERANCE * gradientNorm);
  }

  /** Tests x, which must be fresh. */
  boolean holds() {
    Reading here = here();
    double norm = here.gradientNorm();
    if (norm == 0 || !isLikely()) {
      return norm == 0;
    }
    Reading there = unitStepFrom(here);
    Secant secant = Secant.between(here, there);
    double local = secant.isTelling() ? TOLERANCE * secant.gradientChange() : 0;
    double value = Math.abs(here.value());
    // A tolerance above the value itself says nothing of how far that can still fall.
    boolean vacuous =
        (value > VANISHING * norm && value < Math.min(TOLERANCE, local))
            || hasSlowVariable(here, there);
    boolean holds = norm <= local && !vacuous;
    if (!holds) {
      // Waiting for the gradient to fall far bounds the cost of looking again.
      goal = vacuous ? VANISHING * norm : Math.max(local, TOLERANCE * norm);
    }
    return holds;
  }

  /** The iterate, with the gradient that is to vanish. */
  Reading here() {
    return step.current().reading();
  }

  /** The same, a unit step downhill. */
  Reading unitStepFrom(Reading here) {
    return downhillOf(step, here, 1);
  }

  /** Whether some variable, going by its own curvature, has far to go and much to gain. */
  private static boolean hasSlowVariable(Reading here, Reading there) {
    for (int i = 0; i < here.point().length; i++) {
      double slope = Math.abs(here.gradient()[i]);
      double change = Math.abs(there.gradient()[i] - here.gradient()[i]) + Noise.EPSILON * slope;
      double distance = Math.abs(there.point()[i] - here.point()[i]) * slope / change;
      if (distance > 1 / VANISHING && slope * distance > Noise.COARSEST * Math.abs(here.value())) {
        return true;
      }
    }
    return false;
  }

  /** The function this far down a gradient that is not zero, or as far as its domain allows. */
  static Reading downhillOf(Iteration step, Reading from, double distance) {
    double[] direction = Directions.downhill(from);
    double length = distance;
    for (int retreats = 0; retreats < MOST_RETREATS; retreats++, length *= RETREAT) {
      Reading there = step.readNearest(from.point(), length, direction);
      if (there.isFinite()) {
        return there;
      }
    }
    return from;
  }
}
