package org.ugm.core.linalg;

import java.nio.DoubleBuffer;

/** A Cholesky factor that LAPACK computes, and that stays in ND4J's memory for the solves. */
final class Nd4jCholesky implements CholeskyFactor {
  private final int order;
  private final Nd4jArena arena;
  private final DoubleBuffer factor;
  private final DoubleBuffer solution;

  Nd4jCholesky(int order, Nd4jArena arena) {
    this.order = order;
    this.arena = arena;
    factor = arena.zeros((long) order * order);
    solution = arena.zeros(order);
  }

  @Override
  public boolean factor(double[][] lower) {
    arena.requireOpen();
    for (int i = 0; i < order; i++) {
      factor.put(i * order, lower[i], 0, i + 1);
    }
    boolean definite = OpenBlas.factor(factor, order);
    // OpenBLAS lets a pivot that is not a number pass.
    for (int i = 0; definite && i < order; i++) {
      definite = factor.get(i * order + i) > 0;
    }
    return definite;
  }

  @Override
  public void solve(double[] vector) {
    arena.requireOpen();
    solution.put(0, vector, 0, order);
    OpenBlas.solve(factor, order, solution);
    solution.get(0, vector, 0, order);
  }

  @Override
  public void close() {
    arena.close();
  }
}
