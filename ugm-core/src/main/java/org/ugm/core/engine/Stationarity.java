package org.ugm.core.engine;

import org.ugm.core.linalg.Vectors;

/**
 * The default test of success where μ is not known: a gradient that is small, and small too beside
 * its change over a unit step. The second part is for functions that are flat everywhere. Both are
 * taken at the point itself, so a run that starts at an answer accepts it.
 */
final class Stationarity {
  static final double TOLERANCE = 1e-8;
  // A value that the gradient would use up within this distance is one that vanishes at the
  // minimum.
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
    return step.current().gradientNorm <= goal;
  }

  /** Asks that the gradient also fall by the tolerance from its size at the start. */
  void requireFallFrom(double gradientNorm) {
    goal = Math.min(goal, TOLERANCE * gradientNorm);
  }

  /** Tests x, which must be fresh. */
  boolean holds() {
    Reading here = step.current().reading();
    double norm = here.gradientNorm();
    if (norm == 0 || !isLikely()) {
      return norm == 0;
    }
    double local = TOLERANCE * gradientChange(step, here, 1);
    double value = Math.abs(here.value());
    // A tolerance above the value itself says nothing of how far that can still fall.
    boolean vacuous = value > VANISHING * norm && value < Math.min(TOLERANCE, local);
    boolean holds = norm <= local && !vacuous;
    if (!holds) {
      // Waiting for the gradient to fall far bounds the cost of looking again.
      goal = vacuous ? VANISHING * norm : Math.max(local, TOLERANCE * norm);
    }
    return holds;
  }

  /** How much a gradient that is not zero changes over a step downhill. */
  static double gradientChange(Iteration step, Reading from, double distance) {
    double[] direction = Directions.downhill(from);
    double length = distance;
    for (int retreats = 0; retreats < MOST_RETREATS; retreats++, length *= RETREAT) {
      Reading there = step.read(from.point(), length, direction);
      if (there.isFinite()) {
        Vectors.subtract(there.gradient(), from.gradient(), direction);
        return Vectors.norm(direction);
      }
    }
    return 0;
  }
}
