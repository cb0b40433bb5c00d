package org.ugm.problems.model;

import java.io.Serializable;

/**
 * Sums the Poisson deviance of predictions, and that of the null model, which has one rate for all
 * rows and keeps their offsets. Sums over disjoint rows merge.
 */
final class Deviance implements Serializable {
  private static final long serialVersionUID = 1;

  private double ofModel;
  private double ofNullModel;
  private double count;
  // As a logarithm, since an offset may be too large to exponentiate.
  private double logExposure = Double.NEGATIVE_INFINITY;

  /** The score includes the offset. A negative count makes both sums NaN. */
  void add(double truth, double score, double offset) {
    ofModel += of(truth, score);
    pool(truth, offset);
  }

  void addAll(Deviance other) {
    ofModel += other.ofModel;
    ofNullModel += other.ofNullModel;
    if (other.logExposure > Double.NEGATIVE_INFINITY) {
      pool(other.count, other.logExposure);
    }
  }

  double ofModel() {
    return ofModel;
  }

  double ofNullModel() {
    return ofNullModel;
  }

  /**
   * Giving two groups one rate adds the deviances of their totals under it. No term is negative, so
   * nothing cancels.
   */
  private void pool(double otherCount, double otherLogExposure) {
    double pooled =
        Math.max(logExposure, otherLogExposure)
            + Math.log1p(Math.exp(-Math.abs(logExposure - otherLogExposure)));
    double logRate = Math.log(count + otherCount) - pooled;
    ofNullModel += of(count, logRate + logExposure) + of(otherCount, logRate + otherLogExposure);
    count += otherCount;
    logExposure = pooled;
  }

  private static double of(double count, double logMean) {
    if (count == 0) {
      return 2 * Math.exp(logMean);
    }
    double excess = logMean - Math.log(count);
    return 2 * count * (Math.expm1(excess) - excess);
  }
}
