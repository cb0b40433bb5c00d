package org.ugm.problems.sums;

import org.ugm.core.linalg.Selection;

/**
 * The Hessian's diagonal in some coordinates. The examples are by columns, on this machine.
 *
 * @param curvatures where each row's weighted second derivative in each score is left, by block
 */
public record SelectedDiagonal(Selection selection, double[][][] curvatures)
    implements Reduction<double[]> {
  @Override
  public Contraction contraction() {
    return Contraction.NONE;
  }

  @Override
  public int scalars() {
    return selection.size();
  }

  @Override
  public double[][] visit(Batch batch, double[] sums) {
    double[][] own = curvatures[batch.block().index()];
    for (int k = 0; k < own.length; k++) {
      batch.secondDerivatives(k, k, own[k]);
      for (int slot : selection.slotsOf(k)) {
        sums[slot] += batch.columns().weightedSquare(selection.column(slot), own[k]);
      }
    }
    return own;
  }

  @Override
  public double[] result(double[] sums) {
    return sums;
  }
}
