package org.ugm.benchmarks.soak.judge;

import org.apache.commons.numbers.core.DD;

/** (s − y)²/2 up to |s − y| = δ, and linear beyond. */
public record HuberLoss(double delta) implements RowLoss {
  // Within this share of δ from the corner a row reports no curvature, so the others have a reach.
  private static final double RIM = 1e-9;

  @Override
  public int width() {
    return 1;
  }

  @Override
  public Terms at(DD[] scores, double target) {
    DD residual = scores[0].subtract(target);
    double room = DD.of(delta).subtract(residual.abs()).hi();
    DD slope = room >= 0 ? residual : DD.of(Math.copySign(delta, residual.hi()));
    return new Terms(
        residual.subtract(slope.scalb(-1)).multiply(slope),
        new DD[] {slope},
        new DD[][] {{room > reach() ? DD.ONE : DD.ZERO}});
  }

  @Override
  public double reach() {
    return RIM * delta;
  }

  @Override
  public double scoreScale(double greatestTarget) {
    return greatestTarget > 0 ? greatestTarget : 1;
  }
}
