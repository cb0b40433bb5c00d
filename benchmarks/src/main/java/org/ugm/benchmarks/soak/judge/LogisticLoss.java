package org.ugm.benchmarks.soak.judge;

import org.apache.commons.numbers.core.DD;

/** Softmax over two classes with the first score held at zero. */
public record LogisticLoss() implements RidgeLoss {
  private static final SoftmaxLoss PAIR = new SoftmaxLoss(2);

  @Override
  public int width() {
    return 1;
  }

  @Override
  public Terms at(DD[] scores, double target) {
    Terms pair = PAIR.at(new DD[] {DD.ZERO, scores[0]}, target);
    return new Terms(
        pair.value(), new DD[] {pair.slopes()[1]}, new DD[][] {{pair.curvatures()[1][1]}});
  }

  @Override
  public InterceptDistance interceptDistance(double[] targets, DD[] weights) {
    return PAIR.interceptDistance(targets, weights);
  }

  @Override
  public double reach() {
    return PAIR.reach();
  }
}
