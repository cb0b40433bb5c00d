package org.ugm.problems.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ugm.api.InputException;
import org.ugm.core.linalg.Vectors;
import org.ugm.problems.model.Coefficients;
import org.ugm.problems.model.Tally;
import org.ugm.problems.objective.LinearLoss;
import org.ugm.problems.sums.LocalExamples;

/** Scores a path of λ on seeded folds, which for classes are stratified. */
public final class CrossValidation {
  /**
   * How one λ did on the held-out rows.
   *
   * @param loss their weighted mean loss
   * @param tally their predictions, each counted once
   */
  public record Score(double loss, Tally tally) {}

  private final LocalData data;
  private final Recipe recipe;
  private final int folds;
  private final int[] foldOf;
  private int unconverged;

  public CrossValidation(LocalData data, Recipe recipe, int folds, long seed) {
    this.data = data;
    this.recipe = recipe;
    this.folds = folds;
    foldOf = deal(data, recipe.targets(), folds, seed);
  }

  /** Deals each class's rows round the folds. A class of one row is never held out. */
  static int[] deal(LocalData data, Targets targets, int folds, long seed) {
    int[] codes = targets.areNumbers() ? new int[data.rows().rows()] : data.rows().coded().codes();
    Map<Integer, List<Integer>> byClass =
        IntStream.range(0, codes.length)
            .filter(row -> data.rows().weight(row) > 0)
            .boxed()
            .collect(
                Collectors.groupingBy(
                    row -> codes[row], TreeMap::new, Collectors.toCollection(ArrayList::new)));
    int[] foldOf = new int[codes.length];
    Arrays.fill(foldOf, -1);
    Random random = new Random(seed);
    int dealt = 0;
    for (List<Integer> rows : byClass.values()) {
      Collections.shuffle(rows, random);
      for (int i = 0; rows.size() > 1 && i < rows.size(); i++) {
        foldOf[rows.get(i)] = dealt++ % folds;
      }
    }
    if (dealt < folds) {
      throw new InputException(
          data.source()
              + ": "
              + folds
              + " folds need as many rows to hold out, but there are "
              + dealt);
    }
    return foldOf;
  }

  /** How many fits have stopped short. */
  public int unconverged() {
    return unconverged;
  }

  public List<Score> score(double[] lambdas) {
    int classes = recipe.targets().classFactors().length;
    List<Tally> tallies =
        Stream.generate(() -> Tally.unranked(classes)).limit(lambdas.length).toList();
    double[] losses = new double[lambdas.length];
    double totalWeight = 0;
    for (int fold = 0; fold < folds; fold++) {
      totalWeight += scoreFold(fold, lambdas, losses, tallies);
    }
    Vectors.scale(1 / totalWeight, losses, losses);
    return IntStream.range(0, lambdas.length)
        .mapToObj(step -> new Score(losses[step], tallies.get(step)))
        .toList();
  }

  /** Adds the fold's summed losses and its tallies, and returns its weight. */
  private double scoreFold(int fold, double[] lambdas, double[] losses, List<Tally> tallies) {
    IntPredicate heldOut = row -> foldOf[row] == fold;
    IntToDoubleFunction weights = data.weights(recipe.targets());
    try (LocalData.LocalPrepared rest =
        data.prepare(recipe.standardize(), recipe.targets(), heldOut)) {
      LocalExamples held =
          rest.examples().reweighted(row -> heldOut.test(row) ? weights.applyAsDouble(row) : 0);
      LinearLoss heldLoss = recipe.lossOn(held);
      double weight = held.shape().totalWeight();
      RegularizationPath.follow(
          rest.examples(),
          recipe,
          lambdas,
          (solution, step) -> {
            unconverged += solution.result().status().isSuccess() ? 0 : 1;
            Coefficients model = Coefficients.of(recipe.loss().plugin(), solution);
            losses[step] +=
                weight * heldLoss.mean(model.weights(), model.intercepts(), recipe.options());
            tallies.get(step).plus(Tally.unranked(held, model, heldOut, recipe.options()));
          });
      return weight;
    }
  }
}
