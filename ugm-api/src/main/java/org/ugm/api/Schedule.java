package org.ugm.api;

import java.util.Optional;

/**
 * The choices of one run. Each iteration calls {@link #cautiousStep}, {@link #q} and {@link #theta}
 * once, in that order:
 *
 * <pre>
 * y ← x − g/L                    the cautious step
 * z ← q·z + (1 − q)(x − g/μ)     the average of bold steps
 * x ← (θ·y + z) / (1 + θ)        their mix
 * </pre>
 *
 * <p>With a penalty h, the cautious step is y ← prox<sub>h/L</sub>(x − ∇f(x)/L), g is L(x − y), and
 * the run's iterate is y.
 *
 * <p>When a run without μ stops making progress, the engine may move x to a lower point between two
 * iterations, and z with it.
 */
public interface Schedule {
  /** Chooses q, before z moves. With q = 1, z stays and μ is not needed. */
  double q(Step step);

  /** Chooses θ, after z has moved. Infinity makes x equal to y. */
  double theta(Step step);

  /** Places y. The default takes the step 1/L. */
  default void cautiousStep(Step step) {
    step.descent().moveTo(1 / step.setup().smoothness());
  }

  /** The μ of this iteration's bold step. */
  default double mu(Step step) {
    return step.setup().mu();
  }

  /**
   * Whether the schedule asks for {@link Step#slope} at every iteration, so an oracle can prepare.
   */
  default boolean measuresSlope() {
    return false;
  }

  /**
   * Whether the schedule checks every step by its value, and so can work with slightly inexact
   * ones.
   *
   * @see Oracle#allowEstimates
   */
  default boolean acceptsEstimates() {
    return false;
  }

  /**
   * A proven lower bound on the minimum. It tightens the certified gap, unless it may rest on
   * values that the oracle has cached.
   */
  default double lowerBound() {
    return Double.NEGATIVE_INFINITY;
  }

  /** What the method promises, for {@code ugm verify} to test and reports to draw. */
  default Optional<Guarantee> guarantee() {
    return Optional.empty();
  }

  /** The same q and θ at every iteration, with no promise. */
  static Schedule constant(double q, double theta) {
    return new ConstantSchedule(q, theta, Optional.empty());
  }

  /** The same q and θ at every iteration. */
  static Schedule constant(double q, double theta, Guarantee guarantee) {
    return new ConstantSchedule(q, theta, Optional.of(guarantee));
  }
}
