package org.ugm.problems.objective;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Curvature;
import org.ugm.api.Point;
import org.ugm.core.linalg.Cholesky;
import org.ugm.core.linalg.Vectors;

/** A linear objective's second derivatives. Intercepts are eliminated by a Schur complement. */
final class LinearCurvature {
  // The passes over the scores that solving for the intercepts typically takes.
  private static final int INTERCEPT_STEPS = 3;

  private final RowSums rows;
  private final Intercepts intercepts;
  private final Shape shape;
  private final int width;
  private final double lambda;
  private @Nullable Point lastEvaluated;
  private Intercepts.@Nullable Best lastBest;
  private @Nullable Point operand;
  private double[] triangle = Query.NONE;
  private long products;
  private long hessians;

  LinearCurvature(RowSums rows, Intercepts intercepts, Shape shape, int width, double lambda) {
    this.rows = rows;
    this.intercepts = intercepts;
    this.shape = shape;
    this.width = width;
    this.lambda = lambda;
  }

  /** Keeps the intercepts that a gradient has just solved for. */
  void remember(Point x, Intercepts.@Nullable Best best) {
    lastEvaluated = x;
    lastBest = best;
  }

  Curvature at(Point x) {
    return new At(x);
  }

  long products() {
    return products;
  }

  long hessians() {
    return hessians;
  }

  private final class At implements Curvature {
    private final Point x;

    At(Point x) {
      this.x = x;
    }

    @Override
    public double gradientCost() {
      return 2 * shape.productCost(width) + trialCost();
    }

    @Override
    public double trialCost() {
      return shape.lossCost(width) * (intercepts.exist() ? INTERCEPT_STEPS : 1);
    }

    @Override
    public double hessianCost() {
      return shape.hessianCost(width) + (intercepts.exist() ? width * shape.productCost(width) : 0);
    }

    @Override
    public boolean diagonal(double[] result) {
      hessians++;
      rows.sum(Query.of(Query.Kind.DIAGONAL, bestValues()), x, null, result);
      if (intercepts.exist()) {
        double[] means = new double[result.length];
        rows.sum(Query.of(Query.Kind.DIAGONAL_MEANS, bestValues()), x, null, means);
        Moments moments = best().moments();
        for (int i = 0; i < result.length; i++) {
          result[i] =
              Math.max(
                  0,
                  result[i]
                      - means[i]
                          * means[i]
                          / Math.max(Double.MIN_NORMAL, moments.hessian(i % width, i % width)));
        }
      }
      // One value for all of a feature's classes: else steps would stray along their common shift,
      // where only λ curves the function.
      for (int from = 0; from < result.length; from += width) {
        double sum = 0;
        for (int k = 0; k < width; k++) {
          sum += result[from + k];
        }
        Arrays.fill(result, from, from + width, sum / width / shape.totalWeight() + lambda);
      }
      return true;
    }

    @Override
    public double productCost() {
      return gradientCost();
    }

    @Override
    public void product(double[] vector, double[] result) {
      products++;
      if (operand == null) {
        operand = rows.newPoint(vector.length);
      }
      System.arraycopy(vector, 0, operand.overwrite(), 0, vector.length);
      double[] changes =
          intercepts.exist()
              ? intercepts.solve(x, operand, 0, Intercepts.FOR_GRADIENT).changes()
              : Query.NONE;
      rows.sum(new Query(Query.Kind.HESSIAN_PRODUCT, 0, bestValues(), changes), x, operand, result);
      Vectors.combine(1 / shape.totalWeight(), result, lambda, vector, result);
    }

    @Override
    public void hessian(double[][] lower) {
      hessians++;
      if (triangle.length == 0) {
        triangle = new double[lower.length * (lower.length + 1) / 2];
      }
      rows.sum(Query.of(Query.Kind.HESSIAN, bestValues()), x, null, triangle);
      for (int i = 0, at = 0; i < lower.length; at += ++i) {
        System.arraycopy(triangle, at, lower[i], 0, i + 1);
      }
      if (intercepts.exist()) {
        eliminateIntercepts(lower);
      }
      for (int i = 0; i < lower.length; i++) {
        Vectors.scale(1 / shape.totalWeight(), lower[i], lower[i]);
        lower[i][i] += lambda;
      }
    }

    private void eliminateIntercepts(double[][] lower) {
      double[][] mixed = new double[width][lower.length];
      for (int k = 0; k < width; k++) {
        double[] unit = new double[width];
        unit[k] = 1;
        rows.sum(new Query(Query.Kind.HESSIAN_PRODUCT, 0, bestValues(), unit), x, null, mixed[k]);
      }
      double[][] factor = intercepts.factor(best().moments());
      double[] solved = new double[width];
      for (int i = 0; i < lower.length; i++) {
        for (int k = 0; k < width; k++) {
          solved[k] = mixed[k][i];
        }
        Cholesky.solve(factor, solved);
        for (int k = 0; k < width; k++) {
          Vectors.axpy(-solved[k], mixed[k], lower[i]);
        }
      }
    }

    private double[] bestValues() {
      return intercepts.exist() ? best().values() : Query.NONE;
    }

    private Intercepts.Best best() {
      if (lastBest == null || !x.equals(lastEvaluated)) {
        lastBest = intercepts.solve(x, null, 0, Intercepts.FOR_GRADIENT);
        lastEvaluated = x;
      }
      return lastBest;
    }
  }
}
