package org.ugm.problems.sums;

import org.ugm.core.linalg.Selection;

/**
 * The loss's derivatives in some coordinates, followed by its value. The examples are by columns.
 */
public record SelectedGradient(Selection selection) implements Reduction<double[]> {
  @Override
  public Contraction contraction() {
    return Contraction.NONE;
  }

  @Override
  public int scalars() {
    return selection.size() + 1;
  }

  @Override
  public double[][] visit(Batch batch, double[] sums) {
    sums[selection.size()] += batch.lossSum();
    double[][] residuals = batch.residuals();
    batch.columns().addDots(selection, residuals, sums, batch.kernels());
    return residuals;
  }

  @Override
  public double[] result(double[] sums) {
    return sums;
  }
}
