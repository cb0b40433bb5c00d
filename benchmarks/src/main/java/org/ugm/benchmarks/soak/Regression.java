package org.ugm.benchmarks.soak;

import java.util.Arrays;
import java.util.List;
import org.ugm.api.Options;
import org.ugm.benchmarks.soak.judge.LinearReference;
import org.ugm.benchmarks.soak.judge.Reference;
import org.ugm.benchmarks.soak.judge.RowWeights;
import org.ugm.benchmarks.soak.judge.SquaredLoss;
import org.ugm.problems.Dataset;
import org.ugm.problems.Fit;
import org.ugm.problems.Trainer;

/** Ridge regression. */
final class Regression implements Subject {
  private final Design design;
  private final double lambda;
  private final double[] targets;

  Regression(Dice dice) {
    design = Design.draw(dice, 1);
    lambda = Design.ridge(dice);
    targets = targets(dice, design);
  }

  static double[] targets(Dice dice, Design design) {
    double noise = dice.hardship("exact-fit", 0.2) ? 0 : 0.5;
    double scale =
        dice.hardship("scaled-targets", 0.3) ? dice.note("by", dice.powerOfTen(-6, 9)) : 1;
    double shift =
        dice.hardship("shifted-targets", 0.2) ? dice.note("by", dice.powerOfTen(1, 10)) : 0;
    return Arrays.stream(design.signals())
        .mapToDouble(signal -> shift + scale * (signal[0] + noise * dice.gaussian()))
        .toArray();
  }

  @Override
  public int dimension() {
    return design.columns();
  }

  @Override
  public List<String> newtonSteps() {
    return List.of("newton", "newton-cg");
  }

  @Override
  public List<Answer> solve(Options options) {
    Trainer trainer =
        Trainer.defaults()
            .withLoss("squared")
            .withLambda(lambda)
            .withIntercept(design.intercept())
            .withStandardize(false);
    Fit fit =
        trainer
            .withOptions(options)
            .fit(Dataset.of(design.rows(), targets).withWeights(design.weights()));
    return List.of(Answer.of(fit.result(), fit.model(), design.intercept(), reference()));
  }

  private Reference reference() {
    return new LinearReference(
        new SquaredLoss(),
        design.rows(),
        targets,
        RowWeights.of(design.weights()),
        design.intercept(),
        lambda);
  }
}
