package org.ugm.benchmarks.soak;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.ugm.api.Options;
import org.ugm.benchmarks.soak.judge.LinearReference;
import org.ugm.benchmarks.soak.judge.LogisticLoss;
import org.ugm.benchmarks.soak.judge.Reference;
import org.ugm.benchmarks.soak.judge.RowWeights;
import org.ugm.benchmarks.soak.judge.SoftmaxLoss;
import org.ugm.problems.Dataset;
import org.ugm.problems.Fit;
import org.ugm.problems.Trainer;

/** Logistic or softmax regression, through {@link Trainer}. */
final class Classification implements Subject {
  private final Design design;
  private final double lambda;
  private final int classes;
  private final int width;
  private final double[] labels;
  private final Trainer trainer;
  private final RowWeights weights;

  Classification(Dice dice, int classes) {
    this.classes = classes;
    width = classes == 2 ? 1 : classes;
    design = Design.draw(dice, classes);
    lambda = Design.ridge(dice);
    labels = labels(dice, design, classes);
    Trainer plain =
        Trainer.defaults()
            .withLambda(lambda)
            .withIntercept(design.intercept())
            .withStandardize(false);
    RowWeights sampleWeights = RowWeights.of(design.weights());
    if (dice.variant("balanced", 0.12)) {
      trainer = plain.withBalancedClasses();
      weights = sampleWeights.balanced(labels, classes);
    } else if (dice.variant("class-weights", 0.15)) {
      int decades = dice.ordinary() ? 0 : 4;
      double[] factors =
          Dice.vector(classes, () -> dice.powerOfTen(-decades, decades) * (1 + dice.uniform()));
      Map<String, Double> named = new TreeMap<>();
      for (int k = 0; k < classes; k++) {
        named.put(Integer.toString(k), factors[k]);
      }
      trainer = plain.withClassWeights(dice.note("factors", named));
      weights = sampleWeights.timesClassFactors(labels, factors);
    } else {
      trainer = plain;
      weights = sampleWeights;
    }
  }

  static double[] labels(Dice dice, Design design, int classes) {
    double[][] signals = design.signals();
    double noise = dice.hardship("separable", 0.25) ? 0 : 1;
    boolean unbalanced = dice.hardship("unbalanced", 0.12);
    double[] labels = new double[signals.length];
    for (int i = 0; i < labels.length && !unbalanced; i++) {
      double best = Double.NEGATIVE_INFINITY;
      for (int k = 0; k < classes; k++) {
        double score = signals[i][k] + noise * dice.gaussian();
        if (score > best) {
          best = score;
          labels[i] = k;
        }
      }
    }
    // Every class needs a row of positive weight.
    long present =
        IntStream.range(0, labels.length)
            .filter(i -> design.weights()[i] > 0)
            .mapToDouble(i -> labels[i])
            .distinct()
            .count();
    if (present < classes) {
      for (int k = 0; k < classes; k++) {
        labels[k] = k;
      }
    }
    return labels;
  }

  @Override
  public int dimension() {
    return design.columns() * width;
  }

  @Override
  public List<String> newtonSteps() {
    return List.of("newton", "newton-cg");
  }

  @Override
  public List<Answer> solve(Options options) {
    Fit fit =
        trainer
            .withOptions(options)
            .fit(Dataset.of(design.rows(), labels).withWeights(design.weights()));
    return List.of(Answer.of(fit.result(), fit.model(), design.intercept(), reference()));
  }

  private Reference reference() {
    return new LinearReference(
        classes == 2 ? new LogisticLoss() : new SoftmaxLoss(classes),
        design.rows(),
        labels,
        weights,
        design.intercept(),
        lambda);
  }
}
