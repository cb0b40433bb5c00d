package org.ugm.core.linalg;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Numbers as 32-bit integers over one power of ten. Text files mostly hold short decimals, which
 * this keeps exactly in half the space.
 */
record Decimals(int[] digits, double divisor) implements Serializable {
  private static final double GREATEST_DIVISOR = 1e15;

  /** The first {@code size} values in this form, or null if any would change. */
  static @Nullable Decimals of(double[] values, int size) {
    double greatest = 0;
    for (int p = 0; p < size; p++) {
      greatest = Math.abs(values[p]) > greatest ? Math.abs(values[p]) : greatest;
    }
    double divisor = 1;
    while (divisor < GREATEST_DIVISOR && 10 * divisor * greatest < Integer.MAX_VALUE) {
      divisor *= 10;
    }
    int[] digits = new int[size];
    for (int p = 0; p < size; p++) {
      digits[p] = (int) Math.rint(values[p] * divisor);
      if (digits[p] / divisor != values[p]) {
        return null;
      }
    }
    return new Decimals(digits, divisor);
  }

  double get(int index) {
    return digits[index] / divisor;
  }

  void copy(int from, int count, double[] out, int at) {
    for (int p = 0; p < count; p++) {
      out[at + p] = digits[from + p] / divisor;
    }
  }

  /** Writes the numbers to the buffer, or to a new one if that is too short; returns which. */
  double[] expand(double[] buffer) {
    double[] values =
        buffer.length >= digits.length ? buffer : new double[digits.length + digits.length / 8];
    for (int p = 0; p < digits.length; p++) {
      values[p] = digits[p];
    }
    for (int p = 0; p < digits.length; p++) {
      values[p] /= divisor;
    }
    return values;
  }
}
