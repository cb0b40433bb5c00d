package org.ugm.problems;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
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
   * One class against the rest, in those of so many bins of equal width that hold rows. Empty
   * without probabilities.
   */
  public List<CalibrationBin> calibration(int label, int bins) {
    if (bins < 1) {
      throw new InputException("calibration needs 1 or more bins, not " + bins);
    }
    if (!model.kind().hasProbabilities()) {
      return List.of();
    }
    double[] counts = new double[bins];
    double[] predicted = new double[bins];
    double[] observed = new double[bins];
    Objects.checkIndex(label, model.classes());
    for (SampledRow row : rows) {
      double probability = Math.exp(model.logProbabilities(row.scores())[label]);
      int bin = Math.min(bins - 1, (int) (probability * bins));
      counts[bin] += row.count();
      predicted[bin] += row.count() * probability;
      observed[bin] += row.truth() == label ? row.count() : 0;
    }
    return IntStream.range(0, bins)
        .filter(bin -> counts[bin] > 0)
        .mapToObj(
            bin ->
                new CalibrationBin(
                    predicted[bin] / counts[bin], observed[bin] / counts[bin], counts[bin]))
        .toList();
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
