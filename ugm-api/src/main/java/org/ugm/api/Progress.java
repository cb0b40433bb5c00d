package org.ugm.api;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * The run at x<sub>k</sub>. Valid during the listener's call; its arrays are not to be changed.
 * With a penalty, the point is y<sub>k</sub>, and the value, the gap and the gradient's norm are as
 * in {@link Result}.
 */
public interface Progress {
  int iteration();

  double value();

  double gradientNorm();

  /**
   * A bound on f(x) − f* from the run's working values, if it rests on μ and not on a duality gap.
   * Only {@link Result#gapBound} has been proved on fresh ones.
   */
  OptionalDouble gapBound();

  /** The schedule's own lower bound on f*, or minus infinity. */
  double lowerBound();

  /** The solver's time so far. */
  double seconds();

  Work work();

  double[] x();

  double[] z();

  /** What the solver promises for this run. */
  Optional<Guarantee> guarantee();
}
