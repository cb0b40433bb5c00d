package org.ugm.benchmarks.soak.judge;

import org.apache.commons.numbers.core.DD;

/** Σ aᵢxᵢ²/2 − bᵢxᵢ, whose gap is Σ (aᵢxᵢ − bᵢ)²/2aᵢ. */
public record DiagonalReference(double[] diagonal, double[] rightSide) implements Reference {
  @Override
  public Truth at(double[] point) {
    DD value = DD.ZERO;
    DD gap = DD.ZERO;
    for (int i = 0; i < point.length; i++) {
      DD image = DD.ofProduct(diagonal[i], point[i]);
      value = value.add(image.scalb(-1).subtract(rightSide[i]).multiply(point[i]));
      gap = gap.add(image.subtract(rightSide[i]).square().divide(2 * diagonal[i]));
    }
    return Truth.ofClosedForm(value, gap);
  }
}
