package org.ugm.benchmarks.soak.judge;

import org.apache.commons.numbers.core.DD;

/** What {@link Newton} needs of a function. */
interface ConvexFunction {
  /**
   * The function at one point.
   *
   * @param error a bound on the rounding error of the value
   * @param excess a proven bound on F − F* here
   * @param hessian computes the lower triangle of the Hessian
   */
  record Local(DD[] point, DD value, double error, DD[] gradient, double excess, Hessian hessian) {}

  /** Deferred, because most points that a search visits never need it. */
  interface Hessian {
    DD[][] lowerTriangle();
  }

  Local at(DD[] point);
}
