package org.ugm.problems.newton;

import java.util.function.IntToDoubleFunction;

/**
 * A quadratic model of the loss over a working set, which is minimised together with the penalty.
 */
interface NewtonModel {
  /**
   * Added to the Hessian's diagonal, as a share of it. It exceeds the rounding of the sums, so that
   * collinear columns still factor, and is too small to slow the steps on any others.
   */
  double DAMPING = 1e-11;

  /**
   * About the minimiser of the model at an iterate.
   *
   * @param stiffness a curvature to add to every row's, because the last steps went too far
   */
  double[] minimiser(Subproblem problem, Subproblem.Iterate at, double stiffness);

  /** Hears by what factor the last step shrank the residual. */
  default void observe(double contraction) {}

  /** The curvature of a typical row, going by a Hessian's diagonal; 1 if it shows none. */
  static double rowCurvature(IntToDoubleFunction diagonal, double[] sizes) {
    double greatest = 0;
    for (int slot = 0; slot < sizes.length; slot++) {
      greatest =
          sizes[slot] > 0
              ? Math.max(greatest, diagonal.applyAsDouble(slot) / sizes[slot] / sizes[slot])
              : greatest;
    }
    return greatest > 0 ? greatest : 1;
  }

  /** What to add to an element of the Hessian's diagonal. It is above zero. */
  static double shift(
      Subproblem problem, int slot, double diagonal, double rowCurvature, double stiffness) {
    double square = problem.sizes[slot] > 0 ? problem.sizes[slot] * problem.sizes[slot] : 1;
    return problem.penalty.ridge(slot)
        + stiffness * square
        + DAMPING * (diagonal + DAMPING * rowCurvature * square);
  }
}
