package org.ugm.benchmarks.soak.judge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;

/** A {@link LinearReference}'s objective with its columns shifted, and its proof of accuracy. */
final class LinearFunction implements ConvexFunction {
  /** A row's non-zero entries. The intercept is a last column of ones. */
  private record Row(int[] columns, DD[] entries, double target, DD share) {}

  // The bound on the excess is itself worked out in doubles.
  private static final double EXCESS_MARGIN = 2;
  // Relative to F. Keeps the step finite where every row is saturated.
  private static final double LEAST_INTERCEPT_CURVATURE = 1e-30;

  private final RidgeLoss loss;
  private final int width;
  private final int penalised;
  private final double lambda;
  private final List<Row> rows = new ArrayList<>();
  private final RidgeLoss.InterceptDistance interceptDistance;
  private final double longestRow;

  LinearFunction(LinearReference problem, double[] shifts) {
    loss = problem.loss();
    width = loss.width();
    penalised = shifts.length * width;
    lambda = problem.lambda();
    DD[] shares = problem.weights().shares();
    interceptDistance = loss.interceptDistance(problem.targets(), shares);
    double longest = 0;
    for (int i = 0; i < shares.length; i++) {
      if (shares[i].hi() > 0) {
        Row row = shifted(problem, i, shifts, shares[i]);
        rows.add(row);
        longest = Math.max(longest, Factorization.dot(row.entries(), row.entries()).hi());
      }
    }
    longestRow = Math.sqrt(longest);
  }

  private static Row shifted(LinearReference problem, int index, double[] shifts, DD share) {
    double[] raw = problem.rows()[index];
    int[] columns =
        IntStream.range(0, raw.length + (problem.intercept() ? 1 : 0))
            .filter(j -> j == raw.length || raw[j] != shifts[j])
            .toArray();
    DD[] entries =
        Arrays.stream(columns)
            .mapToObj(j -> j == raw.length ? DD.ONE : DD.ofDifference(raw[j], shifts[j]))
            .toArray(DD[]::new);
    return new Row(columns, entries, problem.targets()[index], share);
  }

  @Override
  public Local at(DD[] point) {
    Sum value = new Sum();
    Sum[] gradient = Sum.array(point.length);
    List<DD[][]> curvatures = new ArrayList<>(rows.size());
    // An error in a score is a slightly different problem, whose F differs by slope times error.
    double errorFromScores = 0;
    double greatestScore = 0;
    for (Row row : rows) {
      Sum[] sums = scores(row, point);
      DD[] scores = new DD[width];
      Arrays.setAll(scores, k -> sums[k].value());
      RowLoss.Terms terms = loss.at(scores, row.target());
      value.addProduct(row.share(), terms.value());
      curvatures.add(terms.curvatures());
      for (int k = 0; k < width; k++) {
        DD slope = terms.slopes()[k].multiply(row.share());
        for (int p = 0; p < row.columns().length; p++) {
          gradient[row.columns()[p] * width + k].addProduct(slope, row.entries()[p]);
        }
        errorFromScores += Math.abs(slope.hi()) * sums[k].error();
        greatestScore = Math.max(greatestScore, Math.abs(scores[k].hi()));
      }
    }
    for (int i = 0; i < penalised; i++) {
      value.addProduct(point[i].multiply(lambda / 2), point[i]);
      gradient[i].addProduct(point[i], DD.of(lambda));
    }
    return new Local(
        point,
        value.value(),
        value.error() + errorFromScores,
        Arrays.stream(gradient).map(Sum::value).toArray(DD[]::new),
        excess(point, gradient, greatestScore),
        () -> hessian(point.length, curvatures, value.value().hi()));
  }

  private Sum[] scores(Row row, DD[] point) {
    Sum[] scores = Sum.array(width);
    for (int p = 0; p < row.columns().length; p++) {
      for (int k = 0; k < width; k++) {
        scores[k].addProduct(row.entries()[p], point[row.columns()[p] * width + k]);
      }
    }
    return scores;
  }

  /**
   * With D the distance to the best weights, convexity gives F − F* ≤ ‖g_W‖D − λD²/2 + ‖g_b‖₁·|b −
   * b*|. The best scores are within longestRow·D of those here, which bounds b − b* through {@link
   * RidgeLoss.InterceptDistance}. This is the greatest value over all D.
   */
  private double excess(DD[] point, Sum[] gradient, double greatestScore) {
    double weightSquares = 0;
    double interceptSlope = 0;
    double greatestIntercept = 0;
    for (int i = 0; i < point.length; i++) {
      double slope = Math.abs(gradient[i].value().hi()) + gradient[i].error();
      if (i < penalised) {
        weightSquares += slope * slope;
      } else {
        interceptSlope += slope;
        greatestIntercept = Math.max(greatestIntercept, Math.abs(point[i].hi()));
      }
    }
    double perDistance = Math.sqrt(weightSquares) + 2 * longestRow * interceptSlope;
    double distance = interceptDistance.bound(interceptSlope, greatestIntercept, greatestScore);
    return EXCESS_MARGIN * (perDistance * perDistance / (2 * lambda) + interceptSlope * distance);
  }

  private DD[][] hessian(int size, List<DD[][]> curvatures, double value) {
    Sum[][] sums = new Sum[size][];
    Arrays.setAll(sums, i -> Sum.array(i + 1));
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      Sum.addOuterProduct(row.columns(), row.entries(), row.share(), curvatures.get(i), sums);
    }
    DD[][] hessian = new DD[size][];
    for (int i = 0; i < size; i++) {
      hessian[i] = Arrays.stream(sums[i]).map(Sum::value).toArray(DD[]::new);
      hessian[i][i] = hessian[i][i].add(i < penalised ? lambda : LEAST_INTERCEPT_CURVATURE * value);
    }
    return hessian;
  }
}
