package org.ugm.problems.fit;

import org.ugm.api.Loss;
import org.ugm.api.Options;
import org.ugm.api.Solver;
import org.ugm.problems.objective.LinearLoss;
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
  public Recipe withOptions(Options other) {
    return new Recipe(loss, targets, standardize, intercept, solver, other);
  }

  public LinearLoss lossOn(Examples examples) {
    return new LinearLoss(examples, loss, intercept);
  }

  // What squared roundings leave of a deviance, if one rate fits counts of up to millions exactly.
  private static final double PERFECT_FIT = 1e-18;

  /**
   * A regression's loss has the units of its targets, so its default tolerance is a share of the
   * null model's.
   */
  public Recipe scaledTo(Examples examples) {
    if (loss.plugin().target() != Loss.Target.NUMBER || options.isToleranceSet()) {
      return this;
    }
    double size = Math.abs(lossOn(examples).ofNullModel(options));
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
}
