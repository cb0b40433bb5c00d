package org.ugm.problems;

import java.util.List;
import java.util.OptionalDouble;
import org.ugm.problems.model.Coefficients;
import org.ugm.problems.model.Tally;

/** How a model did on some rows, each counted once. Immutable. */
public final class Evaluation {
  private final Coefficients.Kind kind;
  private final Tally tally;
  private final long rows;
  private final long unknownLabels;
  private final List<String> notes;

  Evaluation(
      Coefficients.Kind kind, Tally tally, long rows, long unknownLabels, List<String> notes) {
    this.kind = kind;
    this.tally = tally;
    this.rows = rows;
    this.unknownLabels = unknownLabels;
    this.notes = List.copyOf(notes);
  }

  /** The rows predicted, with labels or without. */
  public long rows() {
    return rows;
  }

  /** The share of labelled rows predicted rightly; empty if there were none, and for regression. */
  public OptionalDouble accuracy() {
    long labelled = tally.rows() + unknownLabels;
    return labelled == 0 || kind.isRegression()
        ? OptionalDouble.empty()
        : OptionalDouble.of((double) tally.correct() / labelled);
  }

  /**
   * The mean of −log p(label), over the rows whose label the model knows. Empty without
   * probabilities.
   */
  public OptionalDouble logLoss() {
    return figure(kind.hasProbabilities(), tally.logLoss());
  }

  /** The root mean squared error of a regression, over the labelled rows. */
  public OptionalDouble rmse() {
    return figure(kind.isRegression(), Math.sqrt(tally.meanSquaredError()));
  }

  /** The mean absolute error of a regression. */
  public OptionalDouble mae() {
    return figure(kind.isRegression(), tally.meanAbsoluteError());
  }

  /** The share of these rows' variance that a regression explains; empty if they have none. */
  public OptionalDouble rSquared() {
    return figure(
        kind.isRegression() && tally.targetVariance() > 0,
        1 - tally.meanSquaredError() / tally.targetVariance());
  }

  private OptionalDouble figure(boolean applies, double value) {
    return applies && tally.rows() > 0 ? OptionalDouble.of(value) : OptionalDouble.empty();
  }

  /** A cell of the confusion matrix, by indices into {@link Model#labels}. */
  public long confusion(int actual, int predicted) {
    return tally.count(actual, predicted);
  }

  /** What was assumed in reading, and what was ignored or imputed. */
  public List<String> notes() {
    return notes;
  }
}
