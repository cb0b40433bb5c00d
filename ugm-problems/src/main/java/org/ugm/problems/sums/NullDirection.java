package org.ugm.problems.sums;

import java.util.Arrays;
import org.ugm.core.linalg.Selection;

/**
 * Whether moving some weights by −1, 0 or 1 each leaves the loss of every row exactly as it is, as
 * when one-hot columns add up to the intercept's. The examples are by columns.
 */
public record NullDirection(Selection selection, double[] signs) implements Reduction<Boolean> {
  @Override
  public Contraction contraction() {
    return Contraction.NONE;
  }

  @Override
  public int scalars() {
    return 1;
  }

  @Override
  public double[][] visit(Batch batch, double[] faults) {
    int width = batch.width();
    double[][] room = batch.room(width + 1);
    double[] column = room[width];
    for (int k = 0; k < width; k++) {
      Arrays.fill(room[k], 0);
      for (int slot : selection.slotsOf(k)) {
        if (signs[slot] != 0) {
          Arrays.fill(column, 0);
          batch.columns().addWeighted(selection.column(slot), signs[slot], batch.ones(), column);
          addExactly(column, room[k]);
        }
      }
    }
    double[] weights = batch.weights();
    for (int i = 0; i < batch.size(); i++) {
      double allowed = batch.loss().ignoresCommonShift() ? room[0][i] : 0;
      for (int k = 0; k < width; k++) {
        faults[0] += weights[i] == 0 || room[k][i] == allowed ? 0 : 1;
      }
    }
    return room;
  }

  /** A sum that had to be rounded proves nothing, and becomes NaN. */
  private static void addExactly(double[] terms, double[] sums) {
    for (int i = 0; i < sums.length; i++) {
      double sum = sums[i] + terms[i];
      sums[i] = sum - sums[i] == terms[i] && sum - terms[i] == sums[i] ? sum : Double.NaN;
    }
  }

  @Override
  public Boolean result(double[] faults) {
    return faults[0] == 0;
  }
}
