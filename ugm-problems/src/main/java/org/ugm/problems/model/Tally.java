package org.ugm.problems.model;

import java.io.Serializable;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ugm.api.Options;
import org.ugm.core.linalg.Matrix;
import org.ugm.core.linalg.Sweeper;
import org.ugm.problems.objective.LocalExamples;

/** Predictions counted against true classes. Tallies of disjoint rows merge. */
public final class Tally implements Serializable {
  private static final long serialVersionUID = 1;

  private final long[][] confusion;
  private double loss;
  private double weight;

  public Tally(int classes) {
    confusion = new long[classes][classes];
  }

  /** Tallies the rows of positive weight. */
  public static Tally of(
      LocalExamples examples,
      Coefficients coefficients,
      IntToDoubleFunction weight,
      Options options) {
    Matrix matrix = examples.matrix();
    double[][][] products = matrix.newScores(coefficients.width());
    try (Sweeper sweeper =
        new Sweeper(matrix, coefficients.width(), options.backend(), options.threads())) {
      List<Tally> parts =
          Stream.generate(() -> new Tally(coefficients.classes()))
              .limit(sweeper.members())
              .toList();
      sweeper.sweep(
          coefficients.weights(),
          products,
          (member, block) -> {
            double[] scores = new double[coefficients.width()];
            for (int i = 0; i < matrix.blockRows(block); i++) {
              double rowWeight = weight.applyAsDouble(matrix.blockStart(block) + i);
              for (int k = 0; k < scores.length; k++) {
                scores[k] = products[block][k][i] + coefficients.intercepts()[k];
              }
              if (rowWeight > 0) {
                parts
                    .get(member)
                    .add(
                        (int) examples.labels(block)[i],
                        coefficients.logProbabilities(scores),
                        rowWeight);
              }
            }
            return products[block];
          },
          null);
      return parts.stream().reduce(Tally::plus).orElseThrow();
    }
  }

  public void add(int actual, double[] logProbabilities, double rowWeight) {
    confusion[actual][Coefficients.argmax(logProbabilities)]++;
    loss -= rowWeight * logProbabilities[actual];
    weight += rowWeight;
  }

  /** Merges another tally into this one. */
  public Tally plus(Tally other) {
    for (int k = 0; k < confusion.length; k++) {
      for (int l = 0; l < confusion.length; l++) {
        confusion[k][l] += other.confusion[k][l];
      }
    }
    loss += other.loss;
    weight += other.weight;
    return this;
  }

  public long count(int actual, int predicted) {
    return confusion[actual][predicted];
  }

  public long rows() {
    return Arrays.stream(confusion).flatMapToLong(Arrays::stream).sum();
  }

  public long correct() {
    return IntStream.range(0, confusion.length).mapToLong(k -> confusion[k][k]).sum();
  }

  public double logLoss() {
    return loss / weight;
  }
}
