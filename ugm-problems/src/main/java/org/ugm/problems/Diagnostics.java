package org.ugm.problems;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import org.ugm.api.InputException;
import org.ugm.problems.model.Coefficients;
import org.ugm.problems.model.SampledRow;

/**
 * What plots of a model's predictions show: ROC and calibration for classes, and residuals for
 * numbers. Each row counts once. Of very many rows a random sample is used, and a model of over 100
 * classes has no curves. Immutable.
 */
public final class Diagnostics {
  /** A corner of the ROC curve. */
  public record RocPoint(double falsePositiveRate, double truePositiveRate) {}

  /**
   * Rows of like probability.
   *
   * @param predicted their mean probability of the class
   * @param observed the share that are of it
   */
  public record CalibrationBin(double predicted, double observed, double rows) {}

  /** A row of a regression. */
  public record Residual(double predicted, double observed) {
    /** What the prediction falls short by. */
    public double value() {
      return observed - predicted;
    }
  }

  /** The rows that speak equally strongly for a class. */
  private record Tie(double evidence, double positives, double negatives) {}

  private final Coefficients model;
  private final List<SampledRow> rows;

  private Diagnostics(Coefficients model, List<SampledRow> rows) {
    this.model = model;
    this.rows = rows;
  }

  /** From an evaluation of this very model. */
  public static Diagnostics of(Model model, Evaluation evaluation) {
    return new Diagnostics(model.contents().coefficients(), evaluation.tally().sample());
  }

  /**
   * One class against the rest, from (0, 0) to (1, 1); empty unless there are rows of both.
   *
   * @param label an index into {@link Model#labels}
   */
  public List<RocPoint> roc(int label) {
    List<Tie> ties = ties(label);
    double positives = ties.stream().mapToDouble(Tie::positives).sum();
    double negatives = ties.stream().mapToDouble(Tie::negatives).sum();
    if (positives == 0 || negatives == 0) {
      return List.of();
    }
    List<RocPoint> curve = new ArrayList<>(List.of(new RocPoint(0, 0)));
    double found = 0;
    double mistaken = 0;
    for (int i = ties.size() - 1; i > 0; i--) {
      found += ties.get(i).positives();
      mistaken += ties.get(i).negatives();
      curve.add(new RocPoint(mistaken / negatives, found / positives));
    }
    curve.add(new RocPoint(1, 1));
    return List.copyOf(curve);
  }

  /**
   * One class against the rest, in ascending order; empty without probabilities. The range of the
   * probabilities is cut into so many bins of equal width, and a bin with fewer than {@code
   * leastRows} is joined to its neighbour.
   */
  public List<CalibrationBin> calibration(int label, int bins, int leastRows) {
    if (bins < 1 || leastRows < 1) {
      throw new InputException("calibration needs 1 or more bins, of 1 or more rows");
    }
    if (!model.kind().hasProbabilities()) {
      return List.of();
    }
    Objects.checkIndex(label, model.classes());
    double[] chances =
        rows.stream()
            .mapToDouble(row -> Math.exp(model.logProbabilities(row.scores())[label]))
            .toArray();
    DoubleSummaryStatistics range = Arrays.stream(chances).summaryStatistics();
    double span = range.getMax() - range.getMin();
    Map<Integer, CalibrationBin> filled = new TreeMap<>();
    for (int i = 0; i < chances.length; i++) {
      SampledRow row = rows.get(i);
      int bin = span > 0 ? (int) ((chances[i] - range.getMin()) / span * bins) : 0;
      filled.merge(
          Math.min(bins - 1, bin),
          new CalibrationBin(chances[i], row.truth() == label ? 1 : 0, row.count()),
          Diagnostics::joined);
    }
    List<CalibrationBin> kept = new ArrayList<>();
    for (CalibrationBin bin : filled.values()) {
      boolean small = !kept.isEmpty() && kept.get(kept.size() - 1).rows() < leastRows;
      kept.add(small ? joined(kept.remove(kept.size() - 1), bin) : bin);
    }
    if (kept.size() > 1 && kept.get(kept.size() - 1).rows() < leastRows) {
      kept.add(joined(kept.remove(kept.size() - 1), kept.remove(kept.size() - 1)));
    }
    return List.copyOf(kept);
  }

  private static CalibrationBin joined(CalibrationBin a, CalibrationBin b) {
    double rows = a.rows() + b.rows();
    return new CalibrationBin(
        (a.predicted() * a.rows() + b.predicted() * b.rows()) / rows,
        (a.observed() * a.rows() + b.observed() * b.rows()) / rows,
        rows);
  }

  /** The rows of a regression; none for classes. */
  public List<Residual> residuals() {
    return model.kind().isRegression()
        ? rows.stream().map(row -> new Residual(model.value(row.scores()), row.truth())).toList()
        : List.of();
  }

  /** In ascending order. */
  private List<Tie> ties(int label) {
    Objects.checkIndex(label, model.classes());
    List<Tie> ties = new ArrayList<>();
    rows.stream()
        .map(
            row ->
                new Tie(
                    evidence(row.scores(), label),
                    row.truth() == label ? row.count() : 0,
                    row.truth() == label ? 0 : row.count()))
        .sorted(Comparator.comparingDouble(Tie::evidence))
        .forEachOrdered(
            row -> {
              int last = ties.size() - 1;
              if (last < 0 || ties.get(last).evidence() < row.evidence()) {
                ties.add(row);
              } else {
                Tie before = ties.get(last);
                ties.set(
                    last,
                    new Tie(
                        row.evidence(),
                        before.positives() + row.positives(),
                        before.negatives() + row.negatives()));
              }
            });
    return ties;
  }

  /** The order that {@link Evaluation#auc} rests on. */
  private double evidence(double[] scores, int label) {
    if (scores.length == 1) {
      return label == 1 ? scores[0] : -scores[0];
    }
    double[] each = model.kind().hasProbabilities() ? model.logProbabilities(scores) : scores;
    return each.length == 2 ? each[label] - each[1 - label] : each[label];
  }
}
