package org.ugm.solvers.auto;

import java.util.List;
import java.util.function.IntToDoubleFunction;

/**
 * The limited-memory BFGS matrix B over a diagonal B₀. Unlike the two loops, it can be inverted on
 * some coordinates alone.
 */
interface QuadraticModel {
  /** In whichever form is the smaller. */
  static QuadraticModel of(List<SecantPairs.Pair> pairs, double[] diagonal) {
    return diagonal.length <= 2 * pairs.size()
        ? new DenseModel(pairs, diagonal)
        : new CompactModel(pairs, diagonal);
  }

  /** An entry of B₀. */
  double diagonal(int i);

  /** The multiply-adds of one product. */
  double productCost();

  /** Writes B·vector. */
  void multiply(double[] vector, double[] result);

  /** Solves (B + diag(ridge))·result = vector on the free coordinates. The others are zero. */
  void solve(boolean[] free, IntToDoubleFunction ridge, double[] vector, double[] result);
}
