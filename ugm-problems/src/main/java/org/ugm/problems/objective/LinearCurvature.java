package org.ugm.problems.objective;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Curvature;
import org.ugm.api.Point;
import org.ugm.core.linalg.Cholesky;
import org.ugm.core.linalg.Vectors;
import org.ugm.problems.penalty.Ridge;
import org.ugm.problems.sums.DiagonalSum;
import org.ugm.problems.sums.HessianProductSum;
import org.ugm.problems.sums.HessianSum;
import org.ugm.problems.sums.MomentSums;
import org.ugm.problems.sums.Moments;
import org.ugm.problems.sums.Place;
import org.ugm.problems.sums.RowSums;
import org.ugm.problems.sums.Shape;
import org.ugm.problems.sums.Sum;

/** A linear objective's second derivatives. Intercepts are eliminated by a Schur complement. */
final class LinearCurvature {
  // The passes over the scores that solving for the intercepts typically takes.
  private static final int INTERCEPT_STEPS = 3;
  // The share of its diagonal that is added to a Hessian without a penalty. It exceeds the rounding
  // of the sums, so that one which is singular, as for softmax or one-hot columns, still factors.
  private static final double DAMPING = 1e-10;

  // The share of a feature's curvature that is left on the diagonal however constant it is, so that
  // taking out the rank-one term cannot cancel all the digits.
  private static final double LEAST_VARIANCE = 1e-6;

  private final MeanLoss loss;
  private final Ridge ridge;
  private final RowSums rows;
  private final Intercepts intercepts;
  private final Shape shape;
  private final int width;
  private @Nullable Point operand;
  private double[] triangle = Place.NONE;
  private long products;
  private long hessians;

  LinearCurvature(MeanLoss loss, Ridge ridge) {
    this.loss = loss;
    this.ridge = ridge;
    rows = loss.rows;
    intercepts = loss.intercepts;
    shape = loss.shape;
    width = loss.loss.width();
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
      return 2 * shape.productCost(width) + lossCost() + loss.jobCost(dimension());
    }

    @Override
    public double trialCost() {
      // Executors carry no scores through combinations, so they take a product for a trial too.
      return lossCost() + (isRemote() ? shape.productCost(width) + loss.jobCost(0) : 0);
    }

    @Override
    public boolean isRemote() {
      return loss.isRemote();
    }

    private double lossCost() {
      return shape.lossCost(width) * (intercepts.exist() ? INTERCEPT_STEPS : 1);
    }

    private double dimension() {
      return x.coordinates().length;
    }

    @Override
    public double hessianCost() {
      return shape.hessianCost(width)
          + (intercepts.exist() ? width * shape.productCost(width) : 0)
          + loss.jobCost(dimension() * dimension() / 2);
    }

    @Override
    public boolean diagonal(double[] result) {
      hessians++;
      double[] means = new double[result.length];
      if (loss.curvatureAtOrigin(x, result, means)) {
        Arrays.setAll(result, i -> result[i] + means[i] * means[i] + ridge.curvature(i));
        return true;
      }
      double[] best = loss.place(x).intercepts();
      Sum squares = new Sum(new DiagonalSum(true), best, result);
      rows.reduceAll(
          x,
          intercepts.exist()
              ? List.of(squares, new Sum(new DiagonalSum(false), best, means))
              : List.of(squares));
      if (intercepts.exist()) {
        Moments moments = loss.best(x).moments();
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
      int group = loss.loss.ignoresCommonShift() ? width : 1;
      for (int from = 0; from < result.length; from += group) {
        double sum = 0;
        for (int k = 0; k < group; k++) {
          sum += result[from + k];
        }
        Arrays.fill(
            result, from, from + group, sum / group / shape.totalWeight() + ridge.curvature(from));
      }
      return true;
    }

    /** Without an intercept, the features' mean is the Hessian's greatest eigenvector by far. */
    @Override
    public boolean diagonalPlusRankOne(double[] diagonal, double[] vector) {
      if (intercepts.exist() || width > 1) {
        return Curvature.super.diagonalPlusRankOne(diagonal, vector);
      }
      hessians++;
      if (!loss.curvatureAtOrigin(x, diagonal, vector)) {
        sumCentred(diagonal, vector);
      }
      Arrays.setAll(
          diagonal,
          j -> Math.max(diagonal[j], LEAST_VARIANCE * vector[j] * vector[j]) + ridge.curvature(j));
      return true;
    }

    private void sumCentred(double[] diagonal, double[] vector) {
      MomentSums moments = new MomentSums(1);
      List<double[]> scalars =
          rows.reduceAll(
              x,
              List.of(
                  new Sum(moments, Place.NONE, Place.NONE),
                  new Sum(new DiagonalSum(true), Place.NONE, diagonal),
                  new Sum(new DiagonalSum(false), Place.NONE, vector)));
      double total = moments.result(scalars.get(0)).trace();
      Vectors.scale(total > 0 ? Math.sqrt(loss.scale() / total) : 0, vector, vector);
      Arrays.setAll(diagonal, j -> diagonal[j] * loss.scale() - vector[j] * vector[j]);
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
      Vectors.copy(vector, operand.overwrite());
      double[] changes =
          intercepts.exist()
              ? intercepts.solve(x, operand, 0, Intercepts.FOR_GRADIENT).changes()
              : Place.NONE;
      rows.sum(
          new HessianProductSum(changes),
          new Place(x, operand, 0, loss.place(x).intercepts()),
          result);
      ridge.addProduct(loss.scale(), result, vector);
    }

    @Override
    public void hessian(double[][] lower) {
      hessians++;
      if (triangle.length == 0) {
        triangle = new double[lower.length * (lower.length + 1) / 2];
      }
      double[] best = loss.place(x).intercepts();
      double[][] mixed = new double[best.length][lower.length];
      List<Sum> sums = new ArrayList<>(List.of(new Sum(new HessianSum(), best, triangle)));
      sums.addAll(HessianProductSum.withIntercepts(best, mixed));
      rows.reduceAll(x, sums);
      for (int i = 0, at = 0; i < lower.length; at += ++i) {
        System.arraycopy(triangle, at, lower[i], 0, i + 1);
      }
      if (ridge.lambda() == 0) {
        damp(lower);
      }
      if (intercepts.exist()) {
        eliminateIntercepts(lower, mixed);
      }
      for (int i = 0; i < lower.length; i++) {
        Vectors.scale(1 / shape.totalWeight(), lower[i], lower[i]);
        lower[i][i] += ridge.curvature(i);
      }
    }

    @Override
    public Optional<Factorization> factorization(int order) {
      return rows.factorization(order);
    }

    private void damp(double[][] lower) {
      double greatest =
          Arrays.stream(lower).mapToDouble(row -> row[row.length - 1]).max().orElse(0);
      for (int i = 0; i < lower.length; i++) {
        lower[i][i] += DAMPING * (lower[i][i] > 0 ? lower[i][i] : greatest);
      }
    }

    private void eliminateIntercepts(double[][] lower, double[][] mixed) {
      double[][] factor = intercepts.factor(loss.best(x).moments());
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
  }
}
