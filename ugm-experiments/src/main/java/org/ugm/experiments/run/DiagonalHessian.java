package org.ugm.experiments.run;

import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.ugm.api.Curvature;
import org.ugm.api.Objective;
import org.ugm.api.Options;
import org.ugm.api.Oracle;
import org.ugm.api.Point;

/** Recognises a diagonal quadratic, which flatters any solver that reads the Hessian's diagonal. */
final class DiagonalHessian {
  static final String NOTE =
      "it reads the Hessian's diagonal, which on this problem is the whole Hessian. The Jacobi"
          + " preconditioner is then exact and one step is enough, as it would not be on a rotated"
          + " quadratic with the same spectrum.";

  // Relative; a product and the diagonal may round differently.
  private static final double AGREEMENT = 1e-12;

  private DiagonalHessian() {}

  /** Whether the objective offers a diagonal that is its whole Hessian, everywhere. */
  static boolean isOfferedBy(Objective objective, Options options) {
    int dimension = objective.dimension();
    try (Oracle oracle = objective.open(options)) {
      Point start = oracle.newPoint(dimension);
      System.arraycopy(objective.start(), 0, start.overwrite(), 0, dimension);
      oracle.evaluate(start, oracle.newPoint(dimension));
      return oracle
          .curvature(start)
          .filter(curvature -> curvature.isConstant() && Double.isFinite(curvature.productCost()))
          .map(curvature -> actsAsItsDiagonal(curvature, dimension))
          .orElse(false);
    }
  }

  private static boolean actsAsItsDiagonal(Curvature curvature, int dimension) {
    double[] diagonal = new double[dimension];
    if (!curvature.diagonal(diagonal)) {
      return false;
    }
    // Entries off the diagonal cannot cancel on a random vector.
    double[] vector = new SplittableRandom(1).doubles(dimension, 1, 2).toArray();
    double[] product = new double[dimension];
    curvature.product(vector, product);
    return IntStream.range(0, dimension)
        .allMatch(i -> Math.abs(product[i] / vector[i] - diagonal[i]) <= AGREEMENT * diagonal[i]);
  }
}
