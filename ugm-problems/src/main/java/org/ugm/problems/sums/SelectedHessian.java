package org.ugm.problems.sums;

import org.ugm.core.linalg.ColumnBlock;
import org.ugm.core.linalg.Selection;

/**
 * The lower triangle of the Hessian in some coordinates, row after row from the {@code first}. The
 * examples are by columns.
 */
public record SelectedHessian(Selection selection, int first) implements Reduction<double[]> {
  @Override
  public Contraction contraction() {
    return Contraction.NONE;
  }

  @Override
  public int scalars() {
    return ColumnBlock.rowStart(selection.size()) - ColumnBlock.rowStart(first);
  }

  @Override
  public double[][] visit(Batch batch, double[] sums) {
    int width = batch.width();
    double[][] room = batch.room(ColumnBlock.rowStart(width));
    double[][][] curvatures = new double[width][width][];
    for (int k = 0, at = 0; k < width; k++) {
      for (int l = 0; l <= k; l++, at++) {
        batch.secondDerivatives(k, l, room[at]);
        curvatures[k][l] = room[at];
        curvatures[l][k] = room[at];
      }
    }
    batch.columns().addGram(selection, first, curvatures, sums, batch.kernels());
    return room;
  }

  @Override
  public double[] result(double[] sums) {
    return sums;
  }
}
