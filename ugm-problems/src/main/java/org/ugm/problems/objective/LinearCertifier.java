package org.ugm.problems.objective;

import static org.ugm.problems.objective.Survey.RESIDUAL_ROUNDINGS;
import static org.ugm.problems.objective.Survey.UNIT_ROUNDOFF;

import org.ugm.api.Certificate;
import org.ugm.api.Point;
import org.ugm.core.linalg.Vectors;
import org.ugm.problems.penalty.Ridge;
import org.ugm.problems.sums.CompensatedGradient;
import org.ugm.problems.sums.Place;

/**
 * Bounds the gap of a linear model at given weights and intercepts, rounding included. It is a
 * duality gap, whose dual point is the computed residuals, shifted to sum to zero if there are
 * intercepts. docs/certificate.md derives it.
 */
final class LinearCertifier {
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

  private final MeanLoss loss;
  private final Ridge ridge;

  LinearCertifier(MeanLoss loss, Ridge ridge) {
    this.loss = loss;
    this.ridge = ridge;
  }

  /** The gradient must have been computed at this place, on fresh scores. */
  Certificate certify(Place place, Point gradient, double goal) {
    Survey survey = Survey.of(loss, place, loss.rows.sum(Survey.inspection(loss), place));
    double value = survey.meanLoss() + ridge.value(place.x().coordinates());
    if (ridge.lambda() == 0) {
      return new Certificate(value, Double.POSITIVE_INFINITY, 0);
    }
    Proof proof = new Proof(survey, survey.findRadius(), value, gradient);
    Certificate quick = proof.inTheWorstCase();
    boolean enough =
        quick.gapBound() <= goal
            || quick.floor() < WORTH_REFINING * quick.gapBound()
            || quick.gapBound() == Double.POSITIVE_INFINITY;
    return enough ? quick : proof.refined();
  }

  /** The bounds at one place. */
  private final class Proof {
    private final Survey survey;
    private final double radius;
    private final double value;
    private final Point gradient;

    Proof(Survey survey, double radius, double value, Point gradient) {
      this.survey = survey;
      this.radius = radius;
      this.value = value;
      this.gradient = gradient;
    }

    Certificate inTheWorstCase() {
      double residuals = survey.worstCaseError();
      return bound(
          survey.sums().moments().gradient(),
          new Errors(
              loss.shape.greatestRowNorm() * residuals,
              residuals,
              survey.greatestScoreError(),
              survey.valueError()));
    }

    /** From compensated sums, with each row's own terms in place of the largest row's. */
    Certificate refined() {
      Point x = survey.place().x();
      CompensatedGradient.Sums sums =
          loss.rows.sum(
              new CompensatedGradient(x.coordinates().length, loss.loss.width()), survey.place());
      System.arraycopy(sums.weights(), 0, gradient.overwrite(), 0, sums.weights().length);
      ridge.addGradient(loss.scale(), gradient, x);
      double roundings = (2 * sums.shares() + RESIDUAL_ROUNDINGS) * UNIT_ROUNDOFF;
      return bound(
          sums.intercepts(),
          new Errors(
              roundings * sums.gradientTerms() * loss.scale(),
              roundings * survey.mass(),
              loss.loss.function().curvatureBound().isPresent()
                  ? UNIT_ROUNDOFF * Math.sqrt(sums.squaredScoreTerms() * loss.scale())
                  : survey.greatestScoreError(),
              UNIT_ROUNDOFF * sums.valueTerms() * loss.scale()));
    }

    private Certificate bound(double[] slopes, Errors errors) {
      double imbalance = survey.imbalance(slopes, errors.residuals());
      double flow = survey.flow(imbalance);
      double gradientError =
          errors.gradient()
              + 4 * UNIT_ROUNDOFF * ridge.lambda() * Vectors.norm(survey.place().x().coordinates())
              + loss.shape.greatestRowNorm() * flow;
      Certificate ofWeights =
          Certificate.ofGradient(
                  value, Vectors.norm(gradient.coordinates()), gradientError, ridge.lambda())
              .plus(
                  survey.misplacement(errors.scores(), flow)
                      + (errors.value() + survey.cancellationError()));
      return Double.isFinite(radius)
          ? ofWeights.plus(imbalance * radius)
          : new Certificate(value, Double.POSITIVE_INFINITY, ofWeights.floor());
    }
  }
}
