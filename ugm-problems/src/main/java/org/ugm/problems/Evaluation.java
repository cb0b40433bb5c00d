package org.ugm.problems;

import java.util.List;
import java.util.OptionalDouble;
import org.ugm.problems.model.Tally;

/** How a model did on some rows, each counted once. Immutable. */
public final class Evaluation {
  private final Tally tally;
  private final long rows;
  private final long unknownLabels;
  private final List<String> notes;

  Evaluation(Tally tally, long rows, long unknownLabels, List<String> notes) {
    this.tally = tally;
    this.rows = rows;
    this.unknownLabels = unknownLabels;
    this.notes = List.copyOf(notes);
  }

  /** The rows predicted, with labels or without. */
  public long rows() {
    return rows;
  }

  /** The share of labelled rows predicted rightly; empty if there were none. */
  public OptionalDouble accuracy() {
    long labelled = tally.rows() + unknownLabels;
    return labelled == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of((double) tally.correct() / labelled);
  }

  /** The mean of −log p(label), over the rows whose label the model knows. */
  public OptionalDouble logLoss() {
    return tally.rows() == 0 ? OptionalDouble.empty() : OptionalDouble.of(tally.logLoss());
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
