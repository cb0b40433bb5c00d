package org.ugm.problems.sums;

import java.util.Arrays;
import org.ugm.core.linalg.Selection;

/** The Hessian in some coordinates times a vector. The examples are by columns. */
public record SelectedProduct(Selection selection, double[] vector) implements Reduction<double[]> {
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
    int width = batch.width();
    double[][] room = batch.room(2 * width);
    double[][] changes = Arrays.copyOfRange(room, width, 2 * width);
    double[][] products = Arrays.copyOf(room, width);
    for (double[] each : changes) {
      Arrays.fill(each, 0);
    }
    batch.columns().addColumns(selection, vector, changes, batch.kernels());
    batch.hessianTimes(changes, products);
    batch.columns().addDots(selection, products, sums, batch.kernels());
    return products;
  }

  @Override
  public double[] result(double[] sums) {
    return sums;
  }
}
