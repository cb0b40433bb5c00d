package org.ugm.benchmarks.soak.judge;

import java.util.Arrays;
import org.apache.commons.numbers.core.DD;

/** log Σ exp(sₖ) − s_y, where the target y is a class counted from zero. */
public record SoftmaxLoss(int width) implements RidgeLoss {
  @Override
  public Terms at(DD[] scores, double target) {
    int top = 0;
    for (int k = 1; k < width; k++) {
      top = scores[k].subtract(scores[top]).hi() > 0 ? k : top;
    }
    DD[] odds = new DD[width];
    for (int k = 0; k < width; k++) {
      odds[k] = k == top ? DD.ONE : Precise.exp(scores[k].subtract(scores[top]));
    }
    DD rivals = sumWithout(odds, top);
    DD topChance = rivals.add(1).reciprocal();
    DD[] chances = new DD[width];
    Arrays.setAll(chances, k -> odds[k].multiply(topChance));

    int label = (int) target;
    DD[] slopes = new DD[width];
    DD[][] curvatures = new DD[width][];
    for (int k = 0; k < width; k++) {
      // 1 − p would lose the tiny losses of separable classes.
      DD complement = sumWithout(chances, k);
      slopes[k] = k == label ? complement.negate() : chances[k];
      curvatures[k] = new DD[k + 1];
      for (int l = 0; l <= k; l++) {
        curvatures[k][l] = chances[k].multiply(l == k ? complement : chances[l].negate());
      }
    }
    return new Terms(
        scores[top].subtract(scores[label]).add(Precise.log1p(rivals)), slopes, curvatures);
  }

  /**
   * At the best intercepts each class's mean chance is its share of the weight, and the odds of k
   * against l are within a factor exp(2S) of exp(bₖ − bₗ) in every row, where S bounds the scores
   * less the intercepts. So with b₀ = 0 no best intercept exceeds 2S plus the log of a ratio of
   * shares.
   */
  @Override
  public InterceptDistance interceptDistance(double[] targets, DD[] weights) {
    double[] shares = new double[width];
    for (int i = 0; i < targets.length; i++) {
      shares[(int) targets[i]] += weights[i].hi();
    }
    Arrays.sort(shares);
    double logRatio = Math.log(shares[width - 1] / shares[0]);
    return (slope, greatestIntercept, greatestScore) ->
        greatestIntercept + logRatio + 2 * (greatestScore + greatestIntercept);
  }

  /** A chance p becomes p·(1 + e − ē), and relative entropy is at most χ². */
  @Override
  public double reach() {
    return 0.5;
  }

  private static DD sumWithout(DD[] terms, int omitted) {
    DD sum = DD.ZERO;
    for (int k = 0; k < terms.length; k++) {
      sum = k == omitted ? sum : sum.add(terms[k]);
    }
    return sum;
  }
}
