package org.ugm.benchmarks.soak.judge;

import java.util.Arrays;
import org.apache.commons.numbers.core.DD;

/** xᵀAx/2 − bᵀx, for a symmetric A with no eigenvalue below μ. */
public record MatrixReference(double[][] matrix, double[] rightSide, double mu)
    implements Reference {
  @Override
  public Truth at(double[] point) {
    ConvexFunction.Local there = local(Precise.of(point));
    return Newton.judge(this::local, there.point(), there.value(), there.error());
  }

  private ConvexFunction.Local local(DD[] point) {
    Sum value = new Sum();
    DD[] gradient = new DD[point.length];
    double errorFromProducts = 0;
    double gradientSquares = 0;
    for (int i = 0; i < point.length; i++) {
      Sum slope = new Sum();
      slope.addProduct(DD.ONE, DD.of(-rightSide[i]));
      for (int j = 0; j < point.length; j++) {
        slope.addProduct(DD.of(matrix[i][j]), point[j]);
      }
      gradient[i] = slope.value();
      value.addProduct(point[i].scalb(-1), gradient[i].subtract(rightSide[i]));
      errorFromProducts += Math.abs(point[i].hi()) * slope.error();
      double steepest = Math.abs(gradient[i].hi()) + slope.error();
      gradientSquares += steepest * steepest;
    }
    // ‖g‖²/2μ, doubled because it is worked out in doubles.
    double excess = gradientSquares / mu;
    return new ConvexFunction.Local(
        point,
        value.value(),
        value.error() + errorFromProducts,
        gradient,
        excess,
        () -> Arrays.stream(matrix).map(Precise::of).toArray(DD[][]::new));
  }
}
