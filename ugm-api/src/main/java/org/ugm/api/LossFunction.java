package org.ugm.api;

import java.util.Optional;
import java.util.OptionalDouble;

/**
 * A convex, differentiable loss, over a block of rows at a time. Only {@link #evaluate} is needed.
 *
 * <p>With several scores, raising one must not raise the derivative in another, and raising all
 * alike must not lower any. Softmax, one against the rest and multi-class hinges are all so. The
 * certificate for intercepts rests on it, and {@code ugm verify --loss} tests it.
 */
@FunctionalInterface
public interface LossFunction {
  /** Writes each row's value and derivatives, unweighted. */
  void evaluate(LossBlock rows);

  /**
   * Writes each row's second derivative in the scores k and l, which are both 0 if there is one. It
   * follows {@link #evaluate} on the same block. Returns false to have it found by differences.
   */
  default boolean secondDerivatives(LossBlock rows, int k, int l, double[] out) {
    return false;
  }

  /**
   * Writes each row's Hessian times its changes of score, where that is cheaper than all the second
   * derivatives. It follows {@link #evaluate} on the same block. Returns false if it is not
   * offered.
   */
  default boolean hessianTimes(LossBlock rows, double[][] changes, double[][] out) {
    return false;
  }

  /** The greatest second derivative in any unit direction, which methods with fixed steps need. */
  default OptionalDouble curvatureBound() {
    return OptionalDouble.empty();
  }

  /**
   * Writes each row's convex conjugate, sup r·s − loss(s) over s, at the r that are given as the
   * block's derivatives; infinity outside its domain. Returns false if it is not offered. The
   * certificate under a ridge penalty does not need it.
   */
  default boolean conjugate(LossBlock rows, double[] out) {
    return false;
  }

  /** Whether adding one number to all of a row's scores changes nothing, as in softmax. */
  default boolean ignoresCommonShift() {
    return false;
  }

  /**
   * Whether derivatives are right to a few ulps of themselves, however small they get. Otherwise
   * the certificate allows for a few ulps of the target, or of 1 for a class.
   */
  default boolean hasRelativeAccuracy() {
    return false;
  }

  /**
   * Why a number cannot be a target, such as "a count cannot be negative"; empty if it can.
   * Training asks for every row, and adds the place.
   */
  default Optional<String> objectionTo(double target) {
    return Optional.empty();
  }

  /**
   * Whether a perfect prediction costs zero. Only then is the size of a loss with the link LOG a
   * measure of the fit, to which a default tolerance can be relative.
   */
  default boolean hasZeroMinimum() {
    return false;
  }

  /**
   * A note for the user if the parameters look wrong for a fitted regression, whose median absolute
   * error is given.
   */
  default Optional<String> adviceFor(double medianError) {
    return Optional.empty();
  }
}
