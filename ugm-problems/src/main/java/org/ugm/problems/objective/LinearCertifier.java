package org.ugm.problems.objective;

import java.util.Arrays;
import org.ugm.api.Certificate;
import org.ugm.api.Point;
import org.ugm.core.linalg.Cholesky;
import org.ugm.core.linalg.Vectors;

/**
 * Bounds the gap of a linear model at given weights and intercepts, rounding included. It is a
 * duality gap, whose dual point is the computed residuals, shifted to sum to zero if there are
 * intercepts. docs/certificate.md derives it.
 */
final class LinearCertifier {
  private static final double UNIT_ROUNDOFF = Math.ulp(1.0) / 2;
  // The roundings in a residual, from the exponential to its products with a weight and a feature.
  private static final double RESIDUAL_ROUNDINGS = 16;
  // Over a step that changes the curvature's logarithm by no more, Newton's is right within a half.
  private static final double NEWTON_RANGE = 1.0 / 16;
  // Class weights that are doubles give log odds below this.
  private static final double GREATEST_LOG_ODDS = 1500;
  // The slow pass is tried only where rounding accounts for at least this share of the bound.
  private static final double WORTH_REFINING = 1.0 / 64;

  /**
   * Bounds on the errors of one evaluation, for each unit of weight.
   *
   * @param gradient on the norm of the gradient's
   * @param residuals on the sum of those in the derivatives by the intercepts
   * @param scores on the root mean square of the scores'
   * @param value what rounding the scores does to the value, to first order
   */
  private record Errors(double gradient, double residuals, double scores, double value) {}

  private final RowSums rows;
  private final Intercepts intercepts;
  private final Shape shape;
  private final Loss loss;
  private final double lambda;

  LinearCertifier(RowSums rows, Intercepts intercepts, Shape shape, Loss loss, double lambda) {
    this.rows = rows;
    this.intercepts = intercepts;
    this.shape = shape;
    this.loss = loss;
    this.lambda = lambda;
  }

  /** The gradient must have been computed with these intercepts, on fresh scores. */
  Certificate certify(Point x, Point gradient, double[] offsets, double goal) {
    Moments moments = intercepts.moments(x, null, 0, offsets);
    double mass = moments.residualMass() / shape.totalWeight() + loss.cancellation();
    double scoreTerms = greatestScore(x, offsets);
    double residuals = (shape.rows() + RESIDUAL_ROUNDINGS) * UNIT_ROUNDOFF * mass;
    Errors worstCase =
        new Errors(
            shape.greatestRowNorm() * residuals,
            residuals,
            (shape.columns() + 1) * UNIT_ROUNDOFF * scoreTerms,
            UNIT_ROUNDOFF * mass * scoreTerms);
    Certificate quick = bound(x, gradient, offsets, moments, moments.gradient(), worstCase);
    return quick.gapBound() <= goal
            || quick.floor() < WORTH_REFINING * quick.gapBound()
            || lambda == 0
        ? quick
        : refined(x, gradient, offsets, moments, mass);
  }

  /** The same from compensated sums, with each row's own terms in place of the largest row's. */
  private Certificate refined(
      Point x, Point gradient, double[] offsets, Moments moments, double mass) {
    double[] vector = new double[CompensatedGradient.length(x.coordinates().length, loss.width())];
    rows.sum(Query.of(Query.Kind.COMPENSATED_GRADIENT, offsets), x, null, vector);
    CompensatedGradient.Sums sums = CompensatedGradient.Sums.of(vector, loss.width());
    double weight = shape.totalWeight();
    Vectors.combine(1 / weight, sums.weights(), lambda, x.coordinates(), gradient.overwrite());
    double roundings = (2.0 * shape.parts() + RESIDUAL_ROUNDINGS) * UNIT_ROUNDOFF;
    Errors errors =
        new Errors(
            roundings * sums.gradientTerms() / weight,
            roundings * mass,
            UNIT_ROUNDOFF * Math.sqrt(sums.squaredScoreTerms() / weight),
            UNIT_ROUNDOFF * sums.valueTerms() / weight);
    return bound(x, gradient, offsets, moments, sums.intercepts(), errors);
  }

  private Certificate bound(
      Point x, Point gradient, double[] offsets, Moments moments, double[] slopes, Errors errors) {
    double[] w = x.coordinates();
    double value = moments.loss() / shape.totalWeight() + lambda / 2 * Vectors.dot(w, w);
    if (lambda == 0) {
      return new Certificate(value, Double.POSITIVE_INFINITY, 0);
    }
    // How far the residuals must move, in all, to sum to zero.
    double imbalance =
        intercepts.exist()
            ? Arrays.stream(slopes).map(Math::abs).sum() / shape.totalWeight() + errors.residuals()
            : 0;
    double flow = Math.max(1, loss.width() - 1) * imbalance;
    double gradientError =
        errors.gradient()
            + 4 * UNIT_ROUNDOFF * lambda * Vectors.norm(w)
            + shape.greatestRowNorm() * flow;
    double greatestScore = greatestScore(x, offsets);
    double unsolved = imbalance == 0 ? 0 : imbalance * reach(moments, imbalance, greatestScore);
    double misplaced =
        loss.curvatureBound() / 2 * errors.scores() * errors.scores()
            + flow * (shape.columns() + 1) * UNIT_ROUNDOFF * greatestScore;
    return Certificate.ofGradient(
            value, Vectors.norm(gradient.coordinates()), gradientError, lambda)
        .plus(unsolved + misplaced + errors.value() + UNIT_ROUNDOFF * loss.cancellation());
  }

  /** A bound on how far any intercept is from its best, given the size of their derivatives. */
  private double reach(Moments moments, double imbalance, double greatestScore) {
    double[][] factor = intercepts.factor(moments);
    double inverseNorm = 0;
    for (int k = 0; k < factor.length; k++) {
      double[] column = new double[factor.length];
      column[k] = 1;
      Cholesky.solve(factor, column);
      inverseNorm = Math.max(inverseNorm, Arrays.stream(column).map(Math::abs).sum());
    }
    double newton = 2 * inverseNorm * shape.totalWeight() * imbalance;
    boolean trusted =
        inverseNorm * intercepts.ridge(moments) <= NEWTON_RANGE
            && 2 * newton * loss.selfConcordance() <= NEWTON_RANGE;
    // Beyond all the scores and the log odds, a class would have none of its rows or all the rest.
    return trusted ? newton : 2 * greatestScore + GREATEST_LOG_ODDS;
  }

  private double greatestScore(Point x, double[] offsets) {
    return shape.greatestRowNorm() * Vectors.norm(x.coordinates()) + Vectors.norm(offsets);
  }
}
