package org.ugm.benchmarks.soak;

import java.util.Arrays;
import java.util.Map;
import org.ugm.benchmarks.soak.judge.HuberLoss;
import org.ugm.benchmarks.soak.judge.LogisticLoss;
import org.ugm.benchmarks.soak.judge.PoissonLoss;
import org.ugm.benchmarks.soak.judge.RowLoss;
import org.ugm.benchmarks.soak.judge.RowWeights;
import org.ugm.benchmarks.soak.judge.Sample;
import org.ugm.benchmarks.soak.judge.SoftmaxLoss;
import org.ugm.benchmarks.soak.judge.SquaredLoss;
import org.ugm.problems.Dataset;
import org.ugm.problems.Trainer;

/**
 * A loss with targets and offsets that suit it, on a design.
 *
 * @param sample as the judge is given it
 */
record Response(Trainer trainer, Dataset dataset, Sample sample) {
  /** The built-in losses. */
  enum Kind {
    LOGISTIC,
    SOFTMAX,
    SQUARED,
    HUBER,
    POISSON
  }

  // Above this mean a count is drawn as a rounded normal variable.
  private static final double NEARLY_NORMAL = 30;

  static Response draw(Dice dice, Kind kind, Design design) {
    Trainer trainer = Trainer.defaults().withIntercept(design.intercept()).withStandardize(false);
    int classes = design.signals()[0].length;
    return switch (kind) {
      case LOGISTIC, SOFTMAX ->
          withOffsets(
              dice,
              trainer,
              design,
              classes == 2 ? new LogisticLoss() : new SoftmaxLoss(classes),
              Classification.labels(dice, design, classes));
      case SQUARED ->
          withOffsets(
              dice,
              trainer.withLoss("squared"),
              design,
              new SquaredLoss(),
              Regression.targets(dice, design));
      case HUBER -> huber(dice, trainer, design);
      case POISSON -> poisson(dice, trainer.withLoss("poisson"), design);
    };
  }

  private static Response huber(Dice dice, Trainer trainer, Design design) {
    double[] targets = Regression.targets(dice, design);
    if (dice.variant("outliers", 0.4)) {
      double size = dice.note("of", dice.powerOfTen(1, dice.ordinary() ? 2 : 9));
      Arrays.setAll(targets, i -> targets[i] + (dice.chance(0.1) ? size * dice.gaussian() : 0));
    }
    double delta =
        dice.note(
            "delta",
            dice.hardship("odd-delta", 0.5) ? dice.powerOfTen(-8, 8) : 0.3 + dice.uniform());
    return withOffsets(
        dice,
        trainer.withLoss("huber", Map.of("delta", delta)),
        design,
        new HuberLoss(delta),
        targets);
  }

  private static Response poisson(Dice dice, Trainer trainer, Design design) {
    int rows = design.rows().length;
    boolean exposed = dice.variant("exposures", 0.4);
    int decades = exposed && dice.hardship("uneven-exposures", 0.4) ? 6 : 0;
    double[] exposures =
        Dice.vector(
            rows, () -> exposed ? dice.powerOfTen(-decades, decades) * (0.1 + dice.uniform()) : 1);
    double rate = dice.hardship("odd-rate", 0.4) ? dice.note("rate", dice.powerOfTen(-2, 12)) : 3;
    double unit =
        dice.hardship("tiny-counts", 0.15) ? dice.note("unit", dice.powerOfTen(-12, -1)) : 1;
    double[] counts = new double[rows];
    Arrays.setAll(
        counts,
        i -> unit * count(dice, rate * exposures[i] * StrictMath.exp(design.signals()[i][0] / 2)));
    // With no count at all there is no best intercept.
    counts[0] = Math.max(counts[0], unit);
    if (!exposed) {
      return withOffsets(dice, trainer, design, new PoissonLoss(), counts);
    }
    return new Response(
        trainer,
        dataset(design, counts).withExposures(exposures),
        new Sample(
            new PoissonLoss(),
            design.rows(),
            counts,
            Sample.logarithms(exposures),
            RowWeights.of(design.weights()),
            design.intercept()));
  }

  private static double count(Dice dice, double mean) {
    if (mean > NEARLY_NORMAL) {
      return Math.max(0, Math.rint(mean + Math.sqrt(mean) * dice.gaussian()));
    }
    int arrivals = -1;
    for (double time = 0; time < mean; time -= StrictMath.log1p(-dice.uniform())) {
      arrivals++;
    }
    return arrivals;
  }

  private static Response withOffsets(
      Dice dice, Trainer trainer, Design design, RowLoss loss, double[] targets) {
    Dataset dataset = dataset(design, targets);
    double[] offsets = new double[targets.length];
    if (loss.width() == 1 && dice.variant("offsets", 0.25)) {
      double level =
          dice.hardship("large-offsets", 0.4) ? dice.note("near", 30 * dice.gaussian()) : 0;
      Arrays.setAll(offsets, i -> level + dice.gaussian() / 2);
      dataset = dataset.withOffsets(offsets);
    }
    return new Response(
        trainer,
        dataset,
        new Sample(
            loss,
            design.rows(),
            targets,
            Sample.offsets(offsets),
            RowWeights.of(design.weights()),
            design.intercept()));
  }

  private static Dataset dataset(Design design, double[] targets) {
    return Dataset.of(design.rows(), targets).withWeights(design.weights());
  }
}
