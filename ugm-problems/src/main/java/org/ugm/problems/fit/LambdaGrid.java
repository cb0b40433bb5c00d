package org.ugm.problems.fit;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.ugm.api.InputException;
import org.ugm.problems.sums.Shape;

/** Chooses the values of λ on a path, strongest first. */
@FunctionalInterface
public interface LambdaGrid {
  /** glmnet's length. */
  int STEPS = 100;

  /** C runs from 1e-4 to 1e4 in half decades. */
  int RIDGE_STEPS = 17;

  /** Where a path ends, as a share of λ_max: the fit is then close to the unpenalised one. */
  double TALL_END = 1e-3;

  /** With fewer rows than features, a weaker penalty only interpolates them. */
  double WIDE_END = 1e-2;

  double[] lambdas(RegularizationPath path);

  /** From λ_max down; or the grid of C, for a penalty that has no λ_max. */
  static LambdaGrid standard() {
    return path -> {
      Shape shape = path.shape();
      double top = path.regularizer().isRidge() ? 0 : path.top();
      return top > 0
          ? falling(
              top,
              STEPS,
              Math.min(
                  shape.rows() < shape.columns() ? WIDE_END : TALL_END, path.faintRidge() / top))
          : IntStream.range(0, RIDGE_STEPS)
              .mapToDouble(step -> Math.pow(10, 4 - step / 2.0) / shape.totalWeight())
              .toArray();
    };
  }

  static LambdaGrid geometric(int count, double ratio) {
    if (count < 2) {
      throw new InputException("a path needs 2 or more values of lambda, not " + count);
    }
    if (!(ratio > 0 && ratio < 1)) {
      throw new InputException(
          "the ratio of a path's last lambda to its first must be in (0, 1), not " + ratio);
    }
    return path -> {
      double top = path.top();
      if (!(top > 0)) {
        throw new InputException(
            "this penalty has no lambda_max on these rows to start a path from; give the values of"
                + " lambda themselves");
      }
      return falling(top, count, ratio);
    };
  }

  static LambdaGrid of(double[] lambdas) {
    if (lambdas.length == 0) {
      throw new InputException("a path needs at least one lambda");
    }
    for (double lambda : lambdas) {
      if (!(lambda > 0 && Double.isFinite(lambda))) {
        throw new InputException(
            "each lambda of a path must be a number in (0, inf), not " + lambda);
      }
    }
    double[] falling =
        Arrays.stream(lambdas).map(x -> -x).sorted().distinct().map(x -> -x).toArray();
    return path -> falling.clone();
  }

  private static double[] falling(double top, int count, double ratio) {
    return IntStream.range(0, count)
        .mapToDouble(step -> top * Math.pow(ratio, step / (count - 1.0)))
        .toArray();
  }
}
