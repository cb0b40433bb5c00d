package org.ugm.problems.sums;

/** Sums that keep what each operation rounds away, and so are about twice as precise as doubles. */
public final class CompensatedSums {
  // Splits a double into two halves whose products are exact (Dekker).
  private static final double SPLITTER = 0x1p27 + 1;

  // Each sum is followed by what it has lost.
  private final double[] pairs;

  /** Works on an array of twice as many numbers as there are sums. Such arrays add up. */
  public CompensatedSums(double[] pairs) {
    this.pairs = pairs;
  }

  public void add(int index, double term) {
    double sum = pairs[2 * index] + term;
    double taken = sum - pairs[2 * index];
    pairs[2 * index + 1] += (pairs[2 * index] - (sum - taken)) + (term - taken);
    pairs[2 * index] = sum;
  }

  public void addProduct(int index, double a, double b) {
    double product = a * b;
    add(index, product);
    double highA = high(a);
    double highB = high(b);
    double lowA = a - highA;
    double lowB = b - highB;
    pairs[2 * index + 1] += ((highA * highB - product) + highA * lowB + lowA * highB) + lowA * lowB;
  }

  public double get(int index) {
    // Near overflow the correction is lost before the sum is.
    return Double.isFinite(pairs[2 * index + 1])
        ? pairs[2 * index] + pairs[2 * index + 1]
        : pairs[2 * index];
  }

  private static double high(double value) {
    double scaled = SPLITTER * value;
    return scaled - (scaled - value);
  }
}
