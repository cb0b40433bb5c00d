package org.ugm.api;

import java.util.Optional;
import java.util.OptionalDouble;

/** What a solver knows before a run. L is computed only if the solver asks for it. */
public interface Setup {
  /** The solver's own parameters. */
  Arguments arguments();

  /**
   * The smoothness constant L.
   *
   * @throws InputException if the objective has none
   */
  double smoothness();

  /**
   * The strong convexity constant μ, or else the objective's estimate of it.
   *
   * @throws InputException if the objective has neither
   */
  double mu();

  /** The constant μ if the objective declares it; never an estimate. */
  OptionalDouble knownMu();

  /** The objective's penalty. Only a solver that {@link Solver#takesPenalties} is given one. */
  default Optional<PenaltyFunction> penalty() {
    return Optional.empty();
  }

  /** The gap at which the run stops, so that a last step need not aim far below it; or 0. */
  default double tolerance() {
    return 0;
  }

  /** The condition number L/μ, at least 1. */
  default double kappa() {
    return Math.max(1, smoothness() / mu());
  }
}
