package org.ugm.solvers.auto;

import org.ugm.api.Step;

/**
 * Newton-CG while its inner solves are short, and quasi-Newton from then on. Long solves show a
 * Hessian too ill-conditioned to invert afresh at each step; pairs keep what each step has learnt.
 */
final class Handover implements FastStep {
  private static final int LONG_SOLVE = 25;

  private final int memory;
  private FastStep current;

  Handover(Step first, int memory) {
    this.memory = memory;
    current = new NewtonCgStep(first);
  }

  @Override
  public void propose(Step step, double[] direction) {
    if (current instanceof NewtonCgStep newton && newton.lastProducts() > LONG_SOLVE) {
      current = new QuasiNewtonStep(step, memory, new DiagonalScaling());
    }
    current.propose(step, direction);
  }

  @Override
  public void observe(double[] point, double value, double[] gradient, double noise) {
    current.observe(point, value, gradient, noise);
  }

  @Override
  public void forget() {
    current.forget();
  }

  @Override
  public boolean wasCostly() {
    return current.wasCostly();
  }
}
