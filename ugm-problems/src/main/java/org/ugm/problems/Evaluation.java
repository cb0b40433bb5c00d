package org.ugm.problems;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ugm.problems.model.Coefficients;
import org.ugm.problems.model.Tally;

/** How a model did on some rows, each counted once. Immutable. */
public final class Evaluation {
  // Labels that one rate fits exactly leave a null deviance of squared roundings, far below this
  // share of their mean.
  private static final double NO_DEVIANCE = 1e-20;

  private final Coefficients.Kind kind;
  private final Tally tally;
  private final long rows;
  private final long unknownLabels;
  private final List<String> notes;
  // Found on first use, so that a fit does not pay for the sort.
  private double @Nullable [] areas;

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

  /** The accuracy of always answering the class that is commonest in these rows. */
  public OptionalDouble baselineAccuracy() {
    long commonest = IntStream.range(0, tally.classes()).mapToLong(tally::actual).max().orElse(0);
    return commonest == 0 ? OptionalDouble.empty() : share(commonest, tally.rows() + unknownLabels);
  }

  /** The second class's precision; with more than two, the plain mean over the classes. */
  public OptionalDouble precision() {
    return overall(this::precision);
  }

  /**
   * Of the rows taken for a class, the share that are of it; empty if there are none. Like recall
   * and AUC, it counts only rows whose label the model knows.
   *
   * @param label an index into {@link Model#labels}
   */
  public OptionalDouble precision(int label) {
    return share(tally.count(label, label), tally.predicted(label));
  }

  /** The second class's recall; with more than two, the plain mean over the classes. */
  public OptionalDouble recall() {
    return overall(this::recall);
  }

  /** Of the rows of a class, the share that were taken for it; empty if there are none. */
  public OptionalDouble recall(int label) {
    return share(tally.count(label, label), tally.actual(label));
  }

  /** The area under the ROC curve: the plain mean over the classes that have one. */
  public OptionalDouble auc() {
    return Arrays.stream(areas()).filter(area -> !Double.isNaN(area)).average();
  }

  /**
   * The chance that a row of a class is ranked above a row of another, with a tie as half. Empty
   * unless there are rows of both, and for a model of over 100 classes.
   */
  public OptionalDouble auc(int label) {
    double area = areas()[label];
    return Double.isNaN(area) ? OptionalDouble.empty() : OptionalDouble.of(area);
  }

  /** Whether there were too many rows to keep, so that AUC is from a random sample of them. */
  public boolean isAucEstimated() {
    return tally.isSampled();
  }

  Tally tally() {
    return tally;
  }

  private synchronized double[] areas() {
    if (areas == null) {
      areas = tally.areasUnderCurve();
    }
    return areas;
  }

  /** As in scikit-learn, a class that occurs or is predicted counts, with 0 for an empty figure. */
  private OptionalDouble overall(IntFunction<OptionalDouble> ofClass) {
    return tally.classes() == 2
        ? ofClass.apply(1)
        : IntStream.range(0, tally.classes())
            .filter(label -> tally.actual(label) + tally.predicted(label) > 0)
            .mapToDouble(label -> ofClass.apply(label).orElse(0))
            .average();
  }

  private static OptionalDouble share(long part, long whole) {
    return whole == 0 ? OptionalDouble.empty() : OptionalDouble.of((double) part / whole);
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

  /** The mean Poisson deviance of a log-linear model; empty if a label is negative. */
  public OptionalDouble deviance() {
    return figure(
        kind == Coefficients.Kind.LOG_LINEAR && !Double.isNaN(tally.meanDeviance()),
        tally.meanDeviance());
  }

  /**
   * The share of the null deviance that a log-linear model explains; empty if there is none. The
   * null model has the offsets, and the one rate that is best for these rows.
   */
  public OptionalDouble devianceExplained() {
    return figure(
        deviance().isPresent() && tally.meanNullDeviance() > NO_DEVIANCE * tally.meanTarget(),
        1 - tally.meanDeviance() / tally.meanNullDeviance());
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
