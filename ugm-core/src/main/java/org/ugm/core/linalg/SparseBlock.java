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
