package org.ugm.problems.objective;

import java.util.Arrays;
import org.ugm.core.linalg.Vectors;
import org.ugm.problems.sums.Inspection;
import org.ugm.problems.sums.MomentSums;
import org.ugm.problems.sums.Place;

/**
 * What the scores alone show of a linear model, for each unit of weight. Both certificates take
 * their dual point from it: the residuals, with the intercepts shifted so that they sum to zero.
 *
 * @param mass the sizes of the residuals and of what may have cancelled in them
 * @param greatestScore a bound on the sum of the sizes of any score's terms
 */
record Survey(MeanLoss loss, Place place, Inspection.Sums sums, double mass, double greatestScore) {
  static final double UNIT_ROUNDOFF = Math.ulp(1.0) / 2;

  /**
   * The roundings in a residual, from the exponential to its products with a weight and a feature.
   */
  static final double RESIDUAL_ROUNDINGS = 16;

  // Without a bound on the curvature, a score's rounding is taken to raise it by at most this.
  private static final double LOCAL_CURVATURE_MARGIN = 4;
  // That is so only while the rounding is under this: the curvature of e^s grows by e over it.
  private static final double GREATEST_LOCAL_ERROR = 1;

  /** The sum that a survey is made from. */
  static Inspection inspection(MeanLoss loss) {
    boolean needsHessian =
        loss.intercepts.exist() || loss.loss.function().curvatureBound().isEmpty();
    return new Inspection(new MomentSums(needsHessian ? loss.loss.width() : 0));
  }

  static Survey of(MeanLoss loss, Place place, Inspection.Sums sums) {
    return of(loss, place, sums, Double.POSITIVE_INFINITY);
  }

  /** With another bound on the sum of the sizes of a row's entries times their weights. */
  static Survey of(MeanLoss loss, Place place, Inspection.Sums sums, double greatestTerms) {
    return new Survey(
        loss,
        place,
        sums,
        (sums.residualMass() + sums.cancellation()) * loss.scale(),
        Math.min(
                greatestTerms, loss.shape.greatestRowNorm() * Vectors.norm(place.x().coordinates()))
            + Vectors.norm(place.intercepts())
            + loss.shape.greatestOffset());
  }

  double meanLoss() {
    return sums.moments().loss() / loss.shape.totalWeight();
  }

  /** A bound on the distance of any intercept from its best. It takes two more sums. */
  double findRadius() {
    // Residuals that are all zero need no shift.
    return loss.intercepts.exist() && mass > 0
        ? new InterceptBracket(loss)
            .radius(
                place,
                sums.moments(),
                worstCaseError() * loss.shape.totalWeight(),
                4 * Math.ulp(greatestScore))
        : 0;
  }

  /**
   * A bound on the derivatives in the intercepts, in all, given their sums and the error in those.
   */
  double imbalance(double[] slopes, double error) {
    return loss.intercepts.exist()
        ? Arrays.stream(slopes).map(Math::abs).sum() * loss.scale() + error
        : 0;
  }

  /** How far the residuals move in all, as they are shifted to sum to zero. */
  double flow(double imbalance) {
    int width = loss.loss.width();
    return (width == 1 ? 1 : loss.loss.ignoresCommonShift() ? width - 1 : 2 * width) * imbalance;
  }

  /** What errors in the scores, of this root mean square, add to the gap. */
  double misplacement(double scoreError, double flow) {
    if (loss.loss.function().curvatureBound().isEmpty() && scoreError > GREATEST_LOCAL_ERROR) {
      return Double.POSITIVE_INFINITY;
    }
    double curvature =
        loss.loss
            .function()
            .curvatureBound()
            .orElseGet(() -> LOCAL_CURVATURE_MARGIN * sums.moments().trace() * loss.scale());
    return curvature / 2 * scoreError * scoreError + flow * greatestScoreError();
  }

  /** What may have cancelled in the value. */
  double cancellationError() {
    return UNIT_ROUNDOFF * sums.cancellation() * loss.scale();
  }

  /** What rounding the scores does to the value, to first order. */
  double valueError() {
    return UNIT_ROUNDOFF * mass * greatestScore;
  }

  /** The error in a sum of the residuals, taken in any order. */
  double worstCaseError() {
    return (loss.shape.rows() + RESIDUAL_ROUNDINGS) * UNIT_ROUNDOFF * mass;
  }

  double greatestScoreError() {
    return (loss.shape.columns() + 2) * UNIT_ROUNDOFF * greatestScore;
  }
}
