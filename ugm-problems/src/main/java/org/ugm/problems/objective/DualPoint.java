package org.ugm.problems.objective;

import static org.ugm.problems.objective.Survey.RESIDUAL_ROUNDINGS;
import static org.ugm.problems.objective.Survey.UNIT_ROUNDOFF;

import org.ugm.core.linalg.ColumnProfile;
import org.ugm.core.linalg.Vectors;
import org.ugm.problems.sums.ResidualSums;

/**
 * Residuals that sum to zero, known by their product with the features.
 *
 * @param slopes that product, as a mean
 * @param errors a bound on the error in each slope
 * @param slack a bound on the loss's part of the gap, if the residuals are not scaled
 */
record DualPoint(double[] slopes, double[] errors, double slack) {
  // The levels of a sum by halves over any block.
  private static final double PAIRWISE_ROUNDINGS = 32;

  /** From the residuals at a place, where the mean loss has this gradient. */
  static DualPoint of(
      Survey survey, ResidualSums.Sums sums, ColumnProfile profile, double[] gradient) {
    MeanLoss loss = survey.loss();
    double ownError = RESIDUAL_ROUNDINGS * UNIT_ROUNDOFF * survey.mass();
    double imbalance =
        survey.imbalance(
            sums.totals(),
            ownError
                + (PAIRWISE_ROUNDINGS + sums.blocks())
                    * UNIT_ROUNDOFF
                    * sums.inspection().residualMass()
                    * loss.scale());
    double flow = survey.flow(imbalance);
    // Residuals flow from one score to another in one order, so none passes the same score twice.
    double flowOfOneScore = Math.min(flow, (loss.loss.ignoresCommonShift() ? 1 : 2) * imbalance);
    double norm =
        UNIT_ROUNDOFF
            * (Vectors.isInRange(sums.squares())
                ? Math.sqrt(sums.squares()) * loss.scale()
                : survey.mass());
    int width = loss.loss.width();
    double[] errors = new double[gradient.length];
    for (int j = 0; j < profile.columns(); j++) {
      double error =
          profile.dotRoundings(j) * norm + profile.greatestEntry(j) * (ownError + flowOfOneScore);
      for (int k = 0; k < width; k++) {
        errors[j * width + k] = error;
      }
    }
    // The shift of the intercepts counts once for itself, and once for moving what scaling costs.
    double shift = imbalance == 0 ? 0 : 2 * imbalance * survey.findRadius();
    return new DualPoint(
        gradient,
        errors,
        shift
            + survey.misplacement(survey.greatestScoreError(), flow)
            + survey.valueError()
            + survey.cancellationError());
  }
}
