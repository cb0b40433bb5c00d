package org.ugm.api;

import java.util.Arrays;
import java.util.Optional;

/**
 * Iteration k as a schedule sees it. Everything is computed on demand. Arrays are live views: do
 * not change them, and copy what must outlast the call.
 *
 * <p>With a penalty h, values, gradients and slopes are still those of the smooth f, but y always
 * lies in the domain of h. The bold step then takes (x − y)/t for g, so a schedule that moves z
 * must place y on {@link #descent}.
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

  /** The scalar ‖g‖; with a penalty, the norm of the least subgradient of F at the last y. */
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

  /**
   * The line x − t·g. Moving on it places y. With a penalty it is the arc prox<sub>t·h</sub>(x −
   * t·g), and a trial's slope is taken along the chord (y − x)/t.
   */
  Line descent();

  /** The line x + t·direction. Moving on it places y. */
  Line along(double[] direction);

  /**
   * The line x + t(point − x). Moving on it places y. With a penalty it meets the point exactly at
   * t = 1, zeros and bounds included. The array must not change while the line is in use.
   */
  default Line towards(double[] point) {
    double[] x = x();
    double[] direction = new double[x.length];
    Arrays.setAll(direction, i -> point[i] - x[i]);
    return along(direction);
  }

  /**
   * The line y + t(z − y), for use while choosing θ. If the last move on it was to t and the
   * schedule then returns {@link #thetaAt thetaAt(t)}, the gradient found there is reused, unless
   * there is a penalty.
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
