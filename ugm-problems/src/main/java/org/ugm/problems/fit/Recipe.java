package org.ugm.problems.fit;

import org.ugm.api.Loss;
import org.ugm.api.Options;
import org.ugm.api.SeparablePenalty;
import org.ugm.api.Solver;
import org.ugm.problems.model.Coefficients;
import org.ugm.problems.model.MedianError;
import org.ugm.problems.objective.LinearLoss;
import org.ugm.problems.objective.PenalisedPath;
import org.ugm.problems.sums.ConfiguredLoss;
import org.ugm.problems.sums.Examples;

/** All that settles a fit to some rows, but for the penalty. */
public record Recipe(
    ConfiguredLoss loss,
    Targets targets,
    boolean standardize,
    boolean intercept,
    Solver solver,
    Options options) {
  // What squared roundings leave of a deviance, if one rate fits counts of up to millions exactly.
  private static final double PERFECT_FIT = 1e-18;
  // A null loss this far above what typical rows make of it is that of outliers.
  private static final double OUTLYING = 100;
  // Less of the null loss than this may be no more than the rounding of a perfect fit.
  private static final double LEAST_UNEXPLAINED = 1e-12;

  public Recipe withOptions(Options other) {
    return new Recipe(loss, targets, standardize, intercept, solver, other);
  }

  public LinearLoss lossOn(Examples examples) {
    return new LinearLoss(examples, loss, intercept);
  }

  /**
   * A regression's loss has the units of its targets, so its default tolerance is a share of the
   * null model's.
   */
  public Recipe scaledTo(Examples examples) {
    if (loss.plugin().target() != Loss.Target.NUMBER || options.isToleranceSet()) {
      return this;
    }
    double size = Math.abs(lossOn(examples).ofNullModel(options));
    if (loss.plugin().link() == Loss.Link.IDENTITY) {
      size = withoutOutliers(size, examples);
    }
    // On a log scale a loss may have an arbitrary constant, which can cancel the rest.
    boolean measuresFit =
        loss.plugin().link() != Loss.Link.LOG
            || (loss.function().hasZeroMinimum() && size > PERFECT_FIT);
    double tolerance = options.tolerance() * (measuresFit ? size : Math.max(1, size));
    return tolerance > 0 && Double.isFinite(tolerance)
        ? new Recipe(
            loss, targets, standardize, intercept, solver, options.withTolerance(tolerance))
        : this;
  }

  /**
   * For a recipe whose tolerance is scaled. Weights without a penalty belong to the null model, and
   * may explain far more than all the others can.
   */
  public Recipe scaledBeyond(SeparablePenalty unit, Examples examples, double share) {
    try (PenalisedPath path = new PenalisedPath(lossOn(examples), unit, solver, options)) {
      double tolerance = Math.max(share * path.nullLoss(), LEAST_UNEXPLAINED * options.tolerance());
      return tolerance < options.tolerance() && loss.function().hasZeroMinimum()
          ? withOptions(options.withTolerance(tolerance))
          : this;
    }
  }

  /** Huber's loss counts a gross outlier in full, though the fit ignores it. */
  private double withoutOutliers(double nullLoss, Examples examples) {
    LinearLoss.NullModel model = lossOn(examples).inspectNullModel(options);
    double residual = model.residual();
    if (!(residual > 0 && OUTLYING * residual * residual < nullLoss)) {
      return nullLoss;
    }
    double typicalError =
        MedianError.of(
            examples,
            new Coefficients(
                Coefficients.Kind.LINEAR,
                new double[examples.shape().columns()],
                model.intercepts()));
    return Math.min(nullLoss, OUTLYING * residual * (residual + typicalError));
  }
}
