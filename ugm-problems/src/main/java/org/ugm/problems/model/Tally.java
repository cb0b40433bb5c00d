package org.ugm.problems.model;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Options;
import org.ugm.core.linalg.Matrix;
import org.ugm.core.linalg.Sweeper;
import org.ugm.core.linalg.Vectors;
import org.ugm.problems.sums.LocalExamples;

/** Predictions counted against the truth. Tallies of disjoint rows merge. */
public final class Tally implements Serializable {
  private static final long serialVersionUID = 1;

  // More than a plot of residuals can show.
  private static final int MOST_NUMBERS = 1 << 14;

  private final long[][] confusion;
  private final ScoreSample numbers = new ScoreSample(2, MOST_NUMBERS, 0);
  private final boolean ranks;
  private @Nullable Ranking ranking;
  private final Deviance deviance = new Deviance();
  private long rows;
  private double logLoss;
  private double squaredError;
  private double absoluteError;
  private double meanTarget;
  private double targetSquares;

  /** With no classes, it tallies numbers. */
  public Tally(int classes) {
    this(classes, true);
  }

  private Tally(int classes, boolean ranks) {
    confusion = new long[classes][classes];
    this.ranks = ranks && classes <= Ranking.MOST_CLASSES;
  }

  /** A tally that keeps no scores, and so has no AUC; nor does it sum the deviance. */
  public static Tally unranked(int classes) {
    return new Tally(classes, false);
  }

  /** As {@link #of}, without AUC and deviance. */
  public static Tally unranked(
      LocalExamples examples, Coefficients coefficients, IntPredicate chosen, Options options) {
    return sweep(examples, coefficients, chosen, options, false);
  }

  /** Tallies the rows that are chosen, each once. */
  public static Tally of(
      LocalExamples examples, Coefficients coefficients, IntPredicate chosen, Options options) {
    return sweep(examples, coefficients, chosen, options, true);
  }

  private static Tally sweep(
      LocalExamples examples,
      Coefficients coefficients,
      IntPredicate chosen,
      Options options,
      boolean ranks) {
    Matrix matrix = examples.matrix();
    double[][][] products = matrix.newScores(coefficients.width());
    try (Sweeper sweeper =
        new Sweeper(matrix, coefficients.width(), options.backend(), options.threads())) {
      List<Tally> parts =
          Stream.generate(() -> new Tally(coefficients.classes(), ranks))
              .limit(sweeper.members())
              .toList();
      sweeper.sweep(
          coefficients.weights(),
          products,
          (member, block) -> {
            Tally part = parts.get(member);
            double[] labels = examples.labels(block);
            double[] offsets = examples.offsets(block);
            if (offsets != null) {
              Vectors.axpy(1, offsets, products[block][0]);
            }
            double[] scores = new double[coefficients.width()];
            double[] excess =
                LogSumExp.excess(coefficients, products[block], sweeper.kernels(member));
            for (int i = 0; i < matrix.blockRows(block); i++) {
              for (int k = 0; k < scores.length; k++) {
                scores[k] = products[block][k][i] + coefficients.intercepts()[k];
              }
              if (chosen.test(matrix.blockStart(block) + i)) {
                part.add(
                    coefficients, scores, labels[i], offsets == null ? 0 : offsets[i], excess[i]);
              }
            }
            return products[block];
          },
          null);
      return parts.stream().reduce(Tally::plus).orElseThrow();
    }
  }

  /** Counts a row whose truth is a number, or the index of a class. */
  public void add(Coefficients model, double[] scores, double truth) {
    add(model, scores, truth, 0);
  }

  /** The same for a row whose score includes an offset. */
  public void add(Coefficients model, double[] scores, double truth, double offset) {
    if (ranks && model.kind() == Coefficients.Kind.LOG_LINEAR) {
      deviance.add(truth, scores[0], offset);
    }
    if (model.kind().isRegression()) {
      double error = model.value(scores) - truth;
      squaredError += error * error;
      absoluteError += Math.abs(error);
      addTargets(1, truth, 0);
      if (ranks) {
        numbers.add(new double[] {truth, scores[0]});
      }
      return;
    }
    addDecided(model, scores, (int) truth, model.winner(scores));
  }

  /** Counts a row whose class was chosen by any rule. */
  public void addDecided(Coefficients model, double[] scores, int actual, int predicted) {
    addClass(model, scores, actual, predicted);
    logLoss -= model.kind().hasProbabilities() ? model.logProbabilities(scores)[actual] : 0;
  }

  /** The same, faster where the row's {@link LogSumExp#excess} is known. */
  private void add(
      Coefficients model, double[] scores, double truth, double offset, double excess) {
    int winner = model.winner(scores);
    int actual = (int) truth;
    double shortfall = scores.length == 1 ? Math.abs(scores[0]) : scores[winner] - scores[actual];
    double loss = excess + (winner == actual ? 0 : shortfall);
    if (Double.isFinite(loss)) {
      addClass(model, scores, actual, winner);
      logLoss += loss;
    } else {
      add(model, scores, truth, offset);
    }
  }

  private void addClass(Coefficients model, double[] scores, int actual, int predicted) {
    rows++;
    confusion[actual][predicted]++;
    if (ranks) {
      if (ranking == null) {
        ranking = new Ranking(model.kind(), model.classes(), model.width());
      }
      ranking.add(scores, actual);
    }
  }

  /** Chan's update, which keeps the digits of targets with a large mean. */
  private void addTargets(long count, double mean, double squares) {
    double shift = mean - meanTarget;
    double share = count == 0 ? 0 : (double) count / (rows + count);
    targetSquares += squares + rows * share * shift * shift;
    meanTarget += share * shift;
    rows += count;
  }

  /** Merges another tally into this one. */
  public Tally plus(Tally other) {
    for (int k = 0; k < confusion.length; k++) {
      for (int l = 0; l < confusion.length; l++) {
        confusion[k][l] += other.confusion[k][l];
      }
    }
    if (ranks && other.ranking != null) {
      if (ranking == null) {
        ranking = other.ranking.emptyCopy();
      }
      ranking.addAll(other.ranking);
    }
    numbers.addAll(other.numbers);
    deviance.addAll(other.deviance);
    logLoss += other.logLoss;
    squaredError += other.squaredError;
    absoluteError += other.absoluteError;
    addTargets(other.rows, other.meanTarget, other.targetSquares);
    return this;
  }

  public long count(int actual, int predicted) {
    return confusion[actual][predicted];
  }

  public long rows() {
    return rows;
  }

  public long correct() {
    return IntStream.range(0, confusion.length).mapToLong(k -> confusion[k][k]).sum();
  }

  public int classes() {
    return confusion.length;
  }

  /** The rows that are of a class. */
  public long actual(int label) {
    return Arrays.stream(confusion[label]).sum();
  }

  /** The rows that were taken for a class. */
  public long predicted(int label) {
    return Arrays.stream(confusion).mapToLong(row -> row[label]).sum();
  }

  /** Each class's AUC against the rest, or NaN. It sorts the scores at each call. */
  public double[] areasUnderCurve() {
    return ranking == null
        ? Arrays.stream(confusion).mapToDouble(row -> Double.NaN).toArray()
        : ranking.areas();
  }

  /** The rows with their scores, or a sample of them; none if there are too many classes. */
  public List<SampledRow> sample() {
    if (ranking != null) {
      return ranking.sample();
    }
    double count = (double) numbers.offered() / numbers.size();
    return IntStream.range(0, numbers.size())
        .mapToObj(numbers::row)
        .map(row -> new SampledRow(row[0], new double[] {row[1]}, count))
        .toList();
  }

  /** Whether AUC rests on a sample of the rows. */
  public boolean isSampled() {
    return ranking != null && !ranking.isComplete();
  }

  public double logLoss() {
    return logLoss / rows;
  }

  public double meanSquaredError() {
    return squaredError / rows;
  }

  public double meanAbsoluteError() {
    return absoluteError / rows;
  }

  /** The mean Poisson deviance of a log-linear model; NaN if a truth is negative. */
  public double meanDeviance() {
    return deviance.ofModel() / rows;
  }

  /** The same for one rate that is fitted to these rows, with their offsets. */
  public double meanNullDeviance() {
    return deviance.ofNullModel() / rows;
  }

  /** The mean of the true numbers. */
  public double meanTarget() {
    return meanTarget;
  }

  /** The population variance of the true numbers. */
  public double targetVariance() {
    return targetSquares / rows;
  }
}
