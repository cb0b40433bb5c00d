package org.ugm.problems.model;

import java.io.Serializable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/** The scores of each true class's rows, from which AUC is found on demand. Rankings merge. */
final class Ranking implements Serializable {
  private static final long serialVersionUID = 1;
  // 4 MB, so that a stream of any length can be measured, and a partition's ranking shipped.
  private static final int MOST_SCORES = 1 << 19;
  // With more, those scores would leave a class under fifty rows: too few for an estimate.
  static final int MOST_CLASSES = 100;

  private final Coefficients.Kind kind;
  private final int width;
  private final ScoreSample[] byClass;

  Ranking(Coefficients.Kind kind, int classes, int width) {
    this.kind = kind;
    this.width = width;
    byClass = new ScoreSample[classes];
    Arrays.setAll(byClass, k -> new ScoreSample(width, MOST_SCORES / classes / width, k));
  }

  Ranking emptyCopy() {
    return new Ranking(kind, byClass.length, width);
  }

  void add(double[] scores, int actual) {
    byClass[actual].add(scores);
  }

  void addAll(Ranking other) {
    for (int k = 0; k < byClass.length; k++) {
      byClass[k].addAll(other.byClass[k]);
    }
  }

  List<SampledRow> sample() {
    List<SampledRow> rows = new ArrayList<>();
    for (int k = 0; k < byClass.length; k++) {
      ScoreSample kept = byClass[k];
      for (int i = 0; i < kept.size(); i++) {
        rows.add(new SampledRow(k, kept.row(i), (double) kept.offered() / kept.size()));
      }
    }
    return rows;
  }

  boolean isComplete() {
    return Arrays.stream(byClass).allMatch(sample -> sample.size() == sample.offered());
  }

  /** Each class's AUC against the rest; NaN where either side has no row. */
  double[] areas() {
    double[][][] evidence = new double[byClass.length][][];
    Arrays.setAll(evidence, actual -> sortedEvidence(byClass[actual]));
    return IntStream.range(0, byClass.length).mapToDouble(k -> area(k, evidence)).toArray();
  }

  private double area(int positive, double[][][] evidence) {
    double sum = 0;
    long negatives = 0;
    for (int other = 0; other < byClass.length; other++) {
      long rows = byClass[other].offered();
      if (other != positive && rows > 0) {
        // With two classes, only the second's evidence is kept: the first's mirrors it.
        sum +=
            rows
                * (byClass.length == 2
                    ? shareAbove(evidence[1][0], evidence[0][0])
                    : shareAbove(evidence[positive][positive], evidence[other][positive]));
        negatives += rows;
      }
    }
    return sum / (double) negatives;
  }

  /** For each class that is ranked, how strongly the rows speak for it, in ascending order. */
  private double[][] sortedEvidence(ScoreSample sample) {
    double[][] columns = new double[byClass.length == 2 ? 1 : byClass.length][sample.size()];
    for (int i = 0; i < sample.size(); i++) {
      double[] row = evidence(sample.row(i));
      for (int k = 0; k < columns.length; k++) {
        columns[k][i] = row[k];
      }
    }
    for (double[] column : columns) {
      Arrays.sort(column);
    }
    return columns;
  }

  private double[] evidence(double[] scores) {
    if (scores.length == 1) {
      return scores;
    }
    double[] each = kind.hasProbabilities() ? kind.logProbabilities(scores) : scores;
    return each.length == 2 ? new double[] {each[1] - each[0]} : each;
  }

  /** The share of pairs in which the positive is the greater, with a tie as half. */
  private static double shareAbove(double[] positives, double[] negatives) {
    long halves = 0;
    int below = 0;
    int notAbove = 0;
    for (double positive : positives) {
      while (below < negatives.length && negatives[below] < positive) {
        below++;
      }
      while (notAbove < negatives.length && negatives[notAbove] <= positive) {
        notAbove++;
      }
      halves += below + notAbove;
    }
    return halves / (2.0 * positives.length * negatives.length);
  }
}
