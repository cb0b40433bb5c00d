package org.ugm.benchmarks.soak.judge;

import java.util.Arrays;
import org.apache.commons.numbers.core.DD;

/**
 * The rows of a linear model, and their loss. A point is W, with each feature's weights side by
 * side, and then the intercepts if there are any.
 *
 * @param offsets added to each row's scores
 */
public record Sample(
    RowLoss loss,
    double[][] rows,
    double[] targets,
    DD[] offsets,
    RowWeights weights,
    boolean intercept) {
  public static DD[] offsets(double[] offsets) {
    return Precise.of(offsets);
  }

  public static DD[] logarithms(double[] exposures) {
    return Arrays.stream(Precise.of(exposures)).map(Precise::log).toArray(DD[]::new);
  }

  /** The number of weights, without the intercepts. */
  public int dimension() {
    return rows[0].length * loss.width();
  }
}
