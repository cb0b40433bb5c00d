package org.ugm.problems.fit;

import org.ugm.api.Options;
import org.ugm.api.Solver;
import org.ugm.problems.objective.LinearLoss;
import org.ugm.problems.sums.ConfiguredLoss;
import org.ugm.problems.sums.Examples;

/** All that settles a fit to some rows, but for λ. */
public record Recipe(
    ConfiguredLoss loss,
    Targets targets,
    boolean standardize,
    boolean intercept,
    Solver solver,
    Options options) {
  public LinearLoss lossOn(Examples examples) {
    return new LinearLoss(examples, loss, intercept);
  }
}
