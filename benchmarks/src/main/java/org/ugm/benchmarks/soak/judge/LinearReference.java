package org.ugm.benchmarks.soak.judge;

import java.util.Arrays;
import org.apache.commons.numbers.core.DD;

/**
 * The weighted mean loss of a linear model plus (λ/2)‖W‖². A point is W, with each feature's
 * weights side by side, and then the intercepts if there are any.
 */
public record LinearReference(
    RidgeLoss loss,
    double[][] rows,
    double[] targets,
    RowWeights weights,
    boolean intercept,
    double lambda)
    implements Reference {
  @Override
  public Truth at(double[] point) {
    int columns = rows[0].length;
    LinearFunction asGiven = new LinearFunction(this, new double[columns]);
    ConvexFunction.Local there = asGiven.at(Precise.of(point));
    if (!intercept) {
      return Newton.judge(asGiven, there.point(), there.value(), there.error());
    }
    // Intercepts absorb a shift of the columns: F* stays, and timestamps no longer cancel.
    double[] shifts = medians(rows);
    int width = loss.width();
    DD[] guess = Precise.of(point);
    for (int i = 0; i < columns * width; i++) {
      int place = columns * width + i % width;
      guess[place] = guess[place].add(DD.ofProduct(shifts[i / width], point[i]));
    }
    return Newton.judge(new LinearFunction(this, shifts), guess, there.value(), there.error());
  }

  /** Each column's median, which is zero for a sparse one and exact for a constant one. */
  static double[] medians(double[][] rows) {
    double[] medians = new double[rows[0].length];
    Arrays.setAll(
        medians,
        j -> Arrays.stream(rows).mapToDouble(row -> row[j]).sorted().toArray()[rows.length / 2]);
    return medians;
  }
}
