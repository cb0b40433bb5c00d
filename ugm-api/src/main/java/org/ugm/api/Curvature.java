package org.ugm.api;

import java.util.Arrays;
import java.util.Optional;

/**
 * Second derivatives at the current iterate, with their prices. A price is a rough count of
 * multiply-adds, fixed by the problem's shape so that runs repeat; infinity means "not offered".
 */
public interface Curvature {
  /** Solves systems with one symmetric matrix after another. */
  interface Factorization {
    /**
     * Factors a lower triangle, which it may overwrite and go on reading until the next call.
     * Returns false if the matrix is not positive definite.
     */
    boolean factor(double[][] lower);

    /** Overwrites the right-hand side with the solution. The last factoring must have succeeded. */
    void solve(double[] vector);
  }

  /** The price of one gradient. */
  double gradientCost();

  /** The price of one line-search trial once the line is set up. */
  default double trialCost() {
    return gradientCost();
  }

  /**
   * Whether reaching the data costs more than any sum over it, so that a trial may as well be a
   * gradient.
   */
  default boolean isRemote() {
    return false;
  }

  /** The price of {@link #product}. */
  default double productCost() {
    return Double.POSITIVE_INFINITY;
  }

  /** The price of {@link #hessian}. */
  default double hessianCost() {
    return Double.POSITIVE_INFINITY;
  }

  /** Whether the Hessian is the same everywhere. */
  default boolean isConstant() {
    return false;
  }

  /** Writes the Hessian's diagonal, or positive numbers close to it. Returns false if it cannot. */
  default boolean diagonal(double[] result) {
    return false;
  }

  /**
   * Writes a diagonal and a vector v such that their sum with vvᵀ is about the Hessian, as where
   * features share a mean. Returns false if it cannot. By default v is zero.
   */
  default boolean diagonalPlusRankOne(double[] diagonal, double[] vector) {
    Arrays.fill(vector, 0);
    return diagonal(diagonal);
  }

  /** Writes the Hessian times a vector. */
  default void product(double[] vector, double[] result) {
    throw new UnsupportedOperationException("this objective offers no Hessian products");
  }

  /** Writes the Hessian's lower triangle: {@code lower[i][j]} for j ≤ i. */
  default void hessian(double[][] lower) {
    throw new UnsupportedOperationException("this objective offers no dense Hessian");
  }

  /**
   * For an objective with a penalty, writes a point in the penalty's domain to which proximal
   * Newton steps lead from the iterate. It may be a poor one, so a solver must check its value.
   * Returns false if there is none.
   */
  default boolean proximalNewton(double[] result) {
    return false;
  }

  /**
   * A new factorization for Hessians with {@code order} rows, on the run's back end. It outlives
   * this iterate, and lasts until the oracle is closed. If there is none, a solver uses its own.
   */
  default Optional<Factorization> factorization(int order) {
    return Optional.empty();
  }
}
