package org.ugm.problems.objective;

/** Sums that keep what each operation rounds away, and so are about twice as precise as doubles. */
final class CompensatedSums {
  // Splits a double into two halves whose products are exact (Dekker).
  private static final double SPLITTER = 0x1p27 + 1;

  private final double[] sums;
  private final double[] lost;

  CompensatedSums(int count) {
    sums = new double[count];
    lost = new double[count];
  }

  void add(int index, double term) {
    double sum = sums[index] + term;
    double taken = sum - sums[index];
    lost[index] += (sums[index] - (sum - taken)) + (term - taken);
    sums[index] = sum;
  }

  void addProduct(int index, double a, double b) {
    double product = a * b;
    add(index, product);
    double highA = high(a);
    double highB = high(b);
    double lowA = a - highA;
    double lowB = b - highB;
    lost[index] += ((highA * highB - product) + highA * lowB + lowA * highB) + lowA * lowB;
  }

  double get(int index) {
    // Near overflow the correction is lost before the sum is.
    return Double.isFinite(lost[index]) ? sums[index] + lost[index] : sums[index];
  }

  private static double high(double value) {
    double scaled = SPLITTER * value;
    return scaled - (scaled - value);
  }
}
