package org.ugm.solvers.auto;

import java.util.Arrays;
import org.ugm.core.linalg.Cholesky;
import org.ugm.api.Step;

/**
 * The Cholesky factor of a dense Hessian. It is bought once the cheaper steps taken since the last
 * one have cost a fair share of its price without making fast progress; until then the diagonal
 * stands in. Straight after a purchase the quasi-Newton step is Newton's.
 */
final class NewtonScaling implements Preconditioner {
  private static final double SHARE_OF_PRICE = 0.25;
  private static final double FAST_PROGRESS = 0.01;

  private final DiagonalScaling diagonal = new DiagonalScaling();
  private final double patience;
  private double[][] factor = new double[0][];
  private boolean factored;
  private int stepsWaited = 1;
  private double previousSquaredNorm;

  /** The price is that of a factored Hessian, in cheap steps. */
  NewtonScaling(double price) { patience = SHARE_OF_PRICE * price; }

  @Override
  public boolean refresh(Step step) {
    boolean fast = patience > 0 && step.gradientNormSquared() < FAST_PROGRESS * previousSquaredNorm;
    previousSquaredNorm = step.gradientNormSquared();
    if (++stepsWaited >= patience && !fast) {
      if (factor.length == 0) {
        factor = new double[step.x().length][];
        Arrays.setAll(factor, i -> new double[i + 1]);
      }
      step.curvature().orElseThrow().hessian(factor);
      factored = Cholesky.factor(factor);
      stepsWaited = 0;
      if (factored) { return true; }
    }
    return !factored && diagonal.refresh(step);
  }

  @Override
  public void solve(double[] vector) {
    if (factored) { Cholesky.solve(factor, vector); } else { diagonal.solve(vector); }
  }

  @Override public boolean isScaled() { return factored; }
}
