package org.ugm.benchmarks.soak.judge;

import org.apache.commons.numbers.core.DD;

/** A running sum of double-double products that allocates nothing, and knows its terms' size. */
final class Sum {
  private double high;
  private double low;
  private double magnitude;

  static Sum[] array(int length) {
    Sum[] sums = new Sum[length];
    for (int i = 0; i < length; i++) {
      sums[i] = new Sum();
    }
    return sums;
  }

  void addProduct(DD a, DD b) {
    double product = a.hi() * b.hi();
    double productError = Math.fma(a.hi(), b.hi(), -product) + a.hi() * b.lo() + a.lo() * b.hi();
    double total = high + product;
    double absorbed = total - high;
    double rest = (high - (total - absorbed)) + (product - absorbed) + productError + low;
    high = total + rest;
    low = rest - (high - total);
    magnitude += Math.abs(product);
  }

  DD value() {
    return DD.ofSum(high, low);
  }

  /** A bound on the rounding error of {@link #value}. */
  double error() {
    return Precise.ROUNDING * magnitude;
  }

  /** Adds a sparse row's share of a linear model's Hessian to its lower triangle. */
  static void addOuterProduct(
      int[] columns, DD[] entries, DD share, DD[][] curvatures, Sum[][] sums) {
    int width = curvatures.length;
    for (int k = 0; k < width; k++) {
      for (int l = 0; l < width; l++) {
        DD curvature = curvatures[Math.max(k, l)][Math.min(k, l)].multiply(share);
        for (int p = 0; p < columns.length; p++) {
          DD factor = curvature.multiply(entries[p]);
          Sum[] line = sums[columns[p] * width + k];
          int end = l <= k ? p + 1 : p;
          for (int q = 0; q < end; q++) {
            line[columns[q] * width + l].addProduct(factor, entries[q]);
          }
        }
      }
    }
  }
}
