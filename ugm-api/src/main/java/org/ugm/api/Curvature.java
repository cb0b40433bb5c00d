package org.ugm.api;

/**
 * Second derivatives at the current iterate, with their prices. A price is a rough count of
 * multiply-adds, fixed by the problem's shape so that runs repeat; infinity means "not offered".
 */
public interface Curvature {
  /** The price of one gradient. */
  double gradientCost();

  /** The price of one line-search trial once the line is set up. */
  default double trialCost() {
    return gradientCost();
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

  /** Writes the Hessian times a vector. */
  default void product(double[] vector, double[] result) {
    throw new UnsupportedOperationException("this objective offers no Hessian products");
  }

  /** Writes the Hessian's lower triangle: {@code lower[i][j]} for j ≤ i. */
  default void hessian(double[][] lower) {
    throw new UnsupportedOperationException("this objective offers no dense Hessian");
  }
}
