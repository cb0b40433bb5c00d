package org.ugm.solvers.auto;

import java.util.Arrays;
import org.ugm.api.Curvature;
import org.ugm.api.Step;
import org.ugm.core.linalg.Cholesky;

/**
 * The Cholesky factor of a dense Hessian; until the first one, the diagonal stands in. A new one is
 * bought when the cheap steps since the last have cost a fair share of its price and, at the pace
 * that they have shown, would cost more than its price to finish.
 */
final class NewtonScaling implements Preconditioner {
  private static final double SHARE_OF_PRICE = 0.25;
  // "To finish" is taken as this further fall in ‖g‖².
  private static final double HORIZON = Math.log(1e8);

  private final DiagonalScaling diagonal = new DiagonalScaling();
  private final double price;
  private double[][] hessian = new double[0][];
  private Curvature.Factorization factorization = Cholesky.factorization();
  private boolean factored;
  private int lastPurchase;
  private double squaredNormThen;

  /** The price is that of a factored Hessian, in cheap steps. At zero every step is Newton's. */
  NewtonScaling(double price) {
    this.price = price;
  }

  @Override
  public boolean refresh(Step step) {
    if (step.index() == 0) {
      squaredNormThen = step.gradientNormSquared();
    }
    int waited = step.index() - lastPurchase;
    boolean slow =
        price * Math.log(squaredNormThen / step.gradientNormSquared()) <= HORIZON * waited;
    if (waited + 2 >= SHARE_OF_PRICE * price && slow) {
      buy(step);
      if (factored) {
        return true;
      }
    }
    return !factored && diagonal.refresh(step);
  }

  private void buy(Step step) {
    Curvature curvature = step.curvature().orElseThrow();
    if (hessian.length == 0) {
      hessian = new double[step.x().length][];
      Arrays.setAll(hessian, i -> new double[i + 1]);
      factorization = curvature.factorization(hessian.length).orElse(factorization);
    }
    curvature.hessian(hessian);
    factored = factorization.factor(hessian);
    lastPurchase = step.index();
    squaredNormThen = step.gradientNormSquared();
  }

  @Override
  public void solve(double[] vector) {
    if (factored) {
      factorization.solve(vector);
    } else {
      diagonal.solve(vector);
    }
  }

  @Override
  public boolean isScaled() {
    return factored;
  }
}
