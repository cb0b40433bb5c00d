package org.ugm.problems.objective;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.ugm.api.Certificate;
import org.ugm.api.Point;
import org.ugm.core.linalg.Vectors;
import org.ugm.problems.penalty.Ridge;
import org.ugm.problems.sums.CompensatedGradient;
import org.ugm.problems.sums.Inspection;
import org.ugm.problems.sums.MomentSums;
import org.ugm.problems.sums.Moments;
import org.ugm.problems.sums.Place;
import org.ugm.problems.sums.Shape;

/**
 * Bounds the gap of a linear model at given weights and intercepts, rounding included. It is a
 * duality gap, whose dual point is the computed residuals, shifted to sum to zero if there are
 * intercepts. docs/certificate.md derives it.
 */
final class LinearCertifier {
  private static final double UNIT_ROUNDOFF = Math.ulp(1.0) / 2;
  // The roundings in a residual, from the exponential to its products with a weight and a feature.
  private static final double RESIDUAL_ROUNDINGS = 16;
  // Without a bound on the curvature, a score's rounding is taken to raise it by at most this.
  private static final double LOCAL_CURVATURE_MARGIN = 4;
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

  /**
   * What the scores alone show, for each unit of weight.
   *
   * @param mass the sizes of the residuals and of what may have cancelled in them
   * @param greatestScore a bound on the sum of the sizes of any score's terms
   * @param radius a bound on the distance of any intercept from its best
   */
  private record Survey(
      Place place, Inspection.Sums sums, double mass, double greatestScore, double radius) {}

  private final MeanLoss loss;
  private final Ridge ridge;
  private final Shape shape;
  private final OptionalDouble curvatureBound;

  LinearCertifier(MeanLoss loss, Ridge ridge) {
    this.loss = loss;
    this.ridge = ridge;
    shape = loss.shape;
    curvatureBound = loss.loss.function().curvatureBound();
  }

  /** The gradient must have been computed at this place, on fresh scores. */
  Certificate certify(Place place, Point gradient, double goal) {
    Survey survey = survey(place);
    double residuals = worstCaseError(survey.mass());
    Errors worstCase =
        new Errors(
            shape.greatestRowNorm() * residuals,
            residuals,
            greatestScoreError(survey),
            UNIT_ROUNDOFF * survey.mass() * survey.greatestScore());
    Certificate quick = bound(survey, gradient, survey.sums().moments().gradient(), worstCase);
    boolean enough =
        quick.gapBound() <= goal
            || quick.floor() < WORTH_REFINING * quick.gapBound()
            || quick.gapBound() == Double.POSITIVE_INFINITY;
    return enough ? quick : refined(survey, gradient);
  }

  private Survey survey(Place place) {
    boolean needsHessian = loss.intercepts.exist() || curvatureBound.isEmpty();
    Inspection.Sums sums =
        loss.rows.sum(new Inspection(new MomentSums(needsHessian ? loss.loss.width() : 0)), place);
    double mass = (sums.residualMass() + sums.cancellation()) * loss.scale();
    double greatestScore =
        shape.greatestRowNorm() * Vectors.norm(place.x().coordinates())
            + Vectors.norm(place.intercepts())
            + shape.greatestOffset();
    // Residuals that are all zero need no shift.
    double radius =
        loss.intercepts.exist() && ridge.lambda() > 0 && mass > 0
            ? new InterceptBracket(loss)
                .radius(
                    place,
                    sums.moments(),
                    worstCaseError(mass) * shape.totalWeight(),
                    4 * Math.ulp(greatestScore))
            : 0;
    return new Survey(place, sums, mass, greatestScore, radius);
  }

  /** The same from compensated sums, with each row's own terms in place of the largest row's. */
  private Certificate refined(Survey survey, Point gradient) {
    Point x = survey.place().x();
    CompensatedGradient.Sums sums =
        loss.rows.sum(
            new CompensatedGradient(x.coordinates().length, loss.loss.width()), survey.place());
    System.arraycopy(sums.weights(), 0, gradient.overwrite(), 0, sums.weights().length);
    ridge.addGradient(loss.scale(), gradient, x);
    double roundings = (2 * sums.shares() + RESIDUAL_ROUNDINGS) * UNIT_ROUNDOFF;
    Errors errors =
        new Errors(
            roundings * sums.gradientTerms() * loss.scale(),
            roundings * survey.mass(),
            curvatureBound.isPresent()
                ? UNIT_ROUNDOFF * Math.sqrt(sums.squaredScoreTerms() * loss.scale())
                : greatestScoreError(survey),
            UNIT_ROUNDOFF * sums.valueTerms() * loss.scale());
    return bound(survey, gradient, sums.intercepts(), errors);
  }

  private Certificate bound(Survey survey, Point gradient, double[] slopes, Errors errors) {
    double[] w = survey.place().x().coordinates();
    Moments moments = survey.sums().moments();
    double value = moments.loss() / shape.totalWeight() + ridge.value(w);
    if (ridge.lambda() == 0) {
      return new Certificate(value, Double.POSITIVE_INFINITY, 0);
    }
    double imbalance =
        loss.intercepts.exist()
            ? Arrays.stream(slopes).map(Math::abs).sum() * loss.scale() + errors.residuals()
            : 0;
    // How far the residuals move in all, as they are shifted to sum to zero.
    int width = loss.loss.width();
    double flow =
        (width == 1 ? 1 : loss.loss.ignoresCommonShift() ? width - 1 : 2 * width) * imbalance;
    double gradientError =
        errors.gradient()
            + 4 * UNIT_ROUNDOFF * ridge.lambda() * Vectors.norm(w)
            + shape.greatestRowNorm() * flow;
    double curvature =
        curvatureBound.orElseGet(() -> LOCAL_CURVATURE_MARGIN * moments.trace() * loss.scale());
    double misplaced =
        curvature / 2 * errors.scores() * errors.scores() + flow * greatestScoreError(survey);
    double valueError =
        errors.value() + UNIT_ROUNDOFF * survey.sums().cancellation() * loss.scale();
    Certificate ofWeights =
        Certificate.ofGradient(
                value, Vectors.norm(gradient.coordinates()), gradientError, ridge.lambda())
            .plus(misplaced + valueError);
    return Double.isFinite(survey.radius())
        ? ofWeights.plus(imbalance * survey.radius())
        : new Certificate(value, Double.POSITIVE_INFINITY, ofWeights.floor());
  }

  private double worstCaseError(double mass) {
    return (shape.rows() + RESIDUAL_ROUNDINGS) * UNIT_ROUNDOFF * mass;
  }

  private double greatestScoreError(Survey survey) {
    return (shape.columns() + 2) * UNIT_ROUNDOFF * survey.greatestScore();
  }
}
