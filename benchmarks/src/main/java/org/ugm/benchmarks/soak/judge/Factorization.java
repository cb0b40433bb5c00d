package org.ugm.benchmarks.soak.judge;

import org.apache.commons.numbers.core.DD;

/** LDLᵀ of a positive semidefinite matrix. */
final class Factorization {
  // Pivots below this share of their diagonal entry are rounding error.
  private static final double RIDGE = 1e-29;

  private final DD[][] lower;
  private final DD[] pivots;

  Factorization(DD[][] lowerTriangle) {
    int size = lowerTriangle.length;
    lower = new DD[size][];
    pivots = new DD[size];
    for (int i = 0; i < size; i++) {
      lower[i] = new DD[i];
      DD[] unscaled = new DD[i];
      for (int j = 0; j < i; j++) {
        unscaled[j] = lowerTriangle[i][j].subtract(dot(lower[j], unscaled));
        lower[i][j] = unscaled[j].divide(pivots[j]);
      }
      DD pivot = lowerTriangle[i][i].subtract(dot(lower[i], unscaled));
      pivots[i] = pivot.abs().add(RIDGE * lowerTriangle[i][i].hi() + Double.MIN_NORMAL);
    }
  }

  /** What is left of a diagonal entry after the rows before it. */
  double pivot(int row) {
    return pivots[row].hi();
  }

  DD[] solve(DD[] rightSide) {
    DD[] x = new DD[pivots.length];
    for (int i = 0; i < x.length; i++) {
      x[i] = rightSide[i].subtract(dot(lower[i], x));
    }
    for (int i = 0; i < x.length; i++) {
      x[i] = x[i].divide(pivots[i]);
    }
    for (int i = x.length - 1; i > 0; i--) {
      for (int j = 0; j < i; j++) {
        x[j] = x[j].subtract(lower[i][j].multiply(x[i]));
      }
    }
    return x;
  }

  /** Over the length of the first. */
  static DD dot(DD[] first, DD[] second) {
    Sum sum = new Sum();
    for (int i = 0; i < first.length; i++) {
      sum.addProduct(first[i], second[i]);
    }
    return sum.value();
  }
}
