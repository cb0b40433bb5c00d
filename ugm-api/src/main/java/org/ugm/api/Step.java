package org.ugm.api;

import java.util.Optional;

/**
 * Iteration k as a schedule sees it. Everything is computed on demand. Arrays are live views: do
 * not change them, and copy what must outlast the call.
 */
public interface Step {
  /** The index k, from 0. */
  int index();

  Setup setup();

  /** The value f(x). */
  double value();

  /** A change in value near x that may be no more than rounding error. */
  default double valueNoise() {
    return Math.ulp(value());
  }

  /** The scalar ‖g‖. */
  default double gradientNorm() {
    return Math.sqrt(gradientNormSquared());
  }

  /** The scalar ‖g‖², which overflows for a gradient beyond 1e154. */
  double gradientNormSquared();

  /** The scalar B = ‖y − z‖². */
  double distanceSquared();

  /** The scalar C = ⟨∇f(z), y − z⟩. A linear model gives it without a gradient. */
  double slope();

  double[] x();

  double[] gradient();

  double[] y();

  double[] z();

  /** The line x − t·g. Moving on it places y. */
  Line descent();

  /** The line x + t·direction. Moving on it places y. */
  Line along(double[] direction);

  /**
   * The line y + t(z − y), for use while choosing θ. If the last move on it was to t and the
   * schedule then returns {@link #thetaAt thetaAt(t)}, the gradient found there is reused.
   */
  Line mix();

  /** The θ that puts x at t on {@link #mix}. */
  static double thetaAt(double t) {
    return (1 - t) / t;
  }

  /** Moves z to x, which drops the momentum. */
  void restart();

  /** The second derivatives at x, if the objective offers any. */
  Optional<Curvature> curvature();
}
