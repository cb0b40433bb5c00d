package org.ugm.spark;

import java.util.Arrays;

/** MLlib's two ways to move a classifier's decision, which must agree if both are set. */
final class Thresholds {
  private static final double EVEN = 0.5;
  // MLlib's own allowance.
  private static final double AGREEMENT = 1e-5;

  private Thresholds() {}

  static void setDefault(UgmClassifierParams params) {
    params.setDefault(params.threshold(), EVEN);
  }

  static void setOne(UgmClassifierParams params, double threshold) {
    params.set(params.threshold(), threshold);
    params.clear(params.thresholds());
  }

  static void setAll(UgmClassifierParams params, double[] thresholds) {
    params.set(params.thresholds(), thresholds);
    params.clear(params.threshold());
  }

  static double binary(UgmClassifierParams params) {
    if (!params.isSet(params.thresholds())) {
      return (Double) params.getOrDefault(params.threshold());
    }
    double[] both = params.getOrDefault(params.thresholds());
    if (both.length != 2) {
      throw new IllegalArgumentException(
          "threshold is for two classes, but thresholds is " + Arrays.toString(both));
    }
    double implied = 1 / (1 + both[0] / both[1]);
    if (params.isSet(params.threshold())
        && Math.abs((Double) params.getOrDefault(params.threshold()) - implied) >= AGREEMENT) {
      throw new IllegalArgumentException(
          "threshold is "
              + params.getOrDefault(params.threshold())
              + ", but thresholds amounts to "
              + implied
              + "; set only one");
    }
    return implied;
  }

  static double[] all(UgmClassifierParams params) {
    if (!params.isSet(params.threshold())) {
      return params.getOrDefault(params.thresholds());
    }
    double threshold = binary(params);
    return params.isSet(params.thresholds())
        ? params.getOrDefault(params.thresholds())
        : new double[] {1 - threshold, threshold};
  }

  /**
   * Those by which a model decides; none if the most probable class wins. As in MLlib, a
   * multinomial one ignores threshold.
   */
  static double[] inForce(UgmClassifierParams params, boolean binomial) {
    boolean moved = params.isSet(params.thresholds()) || (binomial && binary(params) != EVEN);
    return moved ? all(params) : new double[0];
  }
}
