package org.ugm.solvers.auto;

import org.ugm.api.Step;

/** An approximation M of the Hessian that is cheap to invert. */
interface Preconditioner {
  /** Brings M up to date if that pays. Returns true if M is now the Hessian at x itself. */
  boolean refresh(Step step);

  /** Learns from a step s, given the change y in the gradient and ⟨s, y⟩. */
  default void learn(double[] change, double slopeChange) {}

  /** Whether M comes from the steps alone, because the objective offers no second derivatives. */
  default boolean isLearnt() {
    return false;
  }

  /** vector ← M⁻¹·vector. */
  void solve(double[] vector);

  /** Whether M has the Hessian's scale, and not only its shape. */
  default boolean isScaled() {
    return false;
  }
}
