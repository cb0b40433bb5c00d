package org.ugm.problems.fit;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ugm.api.InputException;
import org.ugm.api.Options;
import org.ugm.api.Result;
import org.ugm.api.Solver;
import org.ugm.problems.model.Coefficients;
import org.ugm.problems.model.Tally;
import org.ugm.problems.objective.LinearLoss;
import org.ugm.problems.objective.LinearObjective;

/** Scores a path of λ on seeded, stratified folds. */
public final class CrossValidation {
  // C runs from 1e-4 to 1e4 in half decades.
  private static final int STEPS = 17;

  private final LocalData data;
  private final int folds;
  private final int[] foldOf;
  private int unconverged;

  public CrossValidation(LocalData data, int folds, long seed) {
    this.data = data;
    this.folds = folds;
    foldOf = deal(data, folds, seed);
  }

  /** The values of λ to try, strongest first. */
  public static double[] path(double totalWeight) {
    return IntStream.range(0, STEPS)
        .mapToDouble(step -> Math.pow(10, 4 - step / 2.0) / totalWeight)
        .toArray();
  }

  /** Deals each class's rows round the folds. A class of one row is never held out. */
  static int[] deal(LocalData data, int folds, long seed) {
    int[] codes = data.rows().coded().codes();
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

  /** The tally of the held-out rows for each λ. Each fit starts from the one before it. */
  public List<Tally> score(
      double[] lambdas,
      boolean standardize,
      double[] classFactors,
      boolean intercepts,
      Solver solver,
      Options options) {
    int classes = data.classes().size();
    int[] codes = data.rows().coded().codes();
    List<Tally> tallies = Stream.generate(() -> new Tally(classes)).limit(lambdas.length).toList();
    for (int f = 0; f < folds; f++) {
      int fold = f;
      try (TrainingData.Prepared rest =
          data.prepare(
              standardize,
              classFactors,
              row -> foldOf[row] == fold,
              row ->
                  foldOf[row] == fold ? data.rows().weight(row) * classFactors[codes[row]] : 0)) {
        LinearLoss loss =
            new LinearLoss(rest.examples(), Coefficients.lossFor(classes), intercepts);
        Options warm = options.withTrace(false).withStart(loss.penalised(1).start());
        for (int step = 0; step < lambdas.length; step++) {
          LinearObjective.Solution solution = loss.penalised(lambdas[step]).minimize(solver, warm);
          Result result = solution.result();
          unconverged += result.status().isSuccess() ? 0 : 1;
          tallies.get(step).plus(rest.tally(Coefficients.of(solution), options));
          warm = warm.withStart(result.point());
        }
      }
    }
    return tallies;
  }
}
