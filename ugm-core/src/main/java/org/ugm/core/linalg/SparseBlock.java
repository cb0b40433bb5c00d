package org.ugm.core.linalg;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * Consecutive rows in compressed form.
 *
 * @param starts where each row's entries begin, and at the end their number
 * @param indices each entry's column
 * @param values each entry's value; null if all are 1
 */
record SparseBlock(int[] starts, int[] indices, double @Nullable [] values)
    implements Serializable {
  int rows() {
    return starts.length - 1;
  }

  double value(int entry) {
    return values == null ? 1 : values[entry];
  }

  /** out ← block·weights. */
  void multiply(double[] weights, double[] out) {
    for (int i = 0; i < rows(); i++) {
      out[i] =
          values == null
              ? sum(weights, starts[i], starts[i + 1])
              : dot(values, weights, starts[i], starts[i + 1]);
    }
  }

  /** sums ← sums + blockᵀ·factors. */
  void addTransposed(double[] factors, double[] sums) {
    for (int i = 0; i < rows(); i++) {
      addRow(factors[i], starts[i], starts[i + 1], sums);
    }
  }

  /** Adds a multiple of the entries from {@code from} to {@code to} to a dense vector. */
  void addRow(double factor, int from, int to, double[] sums) {
    int[] columns = indices;
    double[] entries = values;
    // Unrolled by hand: rows are too short to repay the set-up of the JIT's own unrolled loops.
    int p = from;
    if (entries == null) {
      for (; to - p >= 4; p += 4) {
        sums[columns[p]] += factor;
        sums[columns[p + 1]] += factor;
        sums[columns[p + 2]] += factor;
        sums[columns[p + 3]] += factor;
      }
      for (; to - p >= 1; p++) {
        sums[columns[p]] += factor;
      }
    } else {
      for (; to - p >= 4; p += 4) {
        sums[columns[p]] += factor * entries[p];
        sums[columns[p + 1]] += factor * entries[p + 1];
        sums[columns[p + 2]] += factor * entries[p + 2];
        sums[columns[p + 3]] += factor * entries[p + 3];
      }
      for (; to - p >= 1; p++) {
        sums[columns[p]] += factor * entries[p];
      }
    }
  }

  /** Adds a multiple of a row's outer product with itself to a lower triangle. */
  void addOuterProduct(int row, double factor, double[][] gram) {
    int from = starts[row];
    int to = starts[row + 1];
    // Four rows of the triangle at a time share the reading of the entries before them.
    int p = from + (to - from) % 4;
    for (int q = from; q < p; q++) {
      addRow(factor * value(q), from, q + 1, gram[indices[q]]);
    }
    for (; p < to; p += 4) {
      addToFourRows(factor, from, p, gram);
    }
  }

  private void addToFourRows(double factor, int from, int p, double[][] gram) {
    int j0 = indices[p];
    int j1 = indices[p + 1];
    int j2 = indices[p + 2];
    int j3 = indices[p + 3];
    double[] g0 = gram[j0];
    double[] g1 = gram[j1];
    double[] g2 = gram[j2];
    double[] g3 = gram[j3];
    double f0 = factor * value(p);
    double f1 = factor * value(p + 1);
    double f2 = factor * value(p + 2);
    double f3 = factor * value(p + 3);
    // In this form the JIT does not unroll it, which so short a loop would not repay.
    for (int q = from; p - q >= 0; q++) {
      int j = indices[q];
      double x = value(q);
      g0[j] += f0 * x;
      g1[j] += f1 * x;
      g2[j] += f2 * x;
      g3[j] += f3 * x;
    }
    g1[j1] += f1 * value(p + 1);
    g2[j1] += f2 * value(p + 1);
    g3[j1] += f3 * value(p + 1);
    g2[j2] += f2 * value(p + 2);
    g3[j2] += f3 * value(p + 2);
    g3[j3] += f3 * value(p + 3);
  }

  private double sum(double[] weights, int from, int to) {
    double sum = 0;
    for (int p = from; p < to; p++) {
      sum += weights[indices[p]];
    }
    return sum;
  }

  private double dot(double[] entries, double[] weights, int from, int to) {
    double sum = 0;
    for (int p = from; p < to; p++) {
      sum += entries[p] * weights[indices[p]];
    }
    return sum;
  }
}
