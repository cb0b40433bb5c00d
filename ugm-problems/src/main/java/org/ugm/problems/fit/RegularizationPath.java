package org.ugm.problems.fit;

import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.ugm.api.Options;
import org.ugm.problems.objective.LinearLoss;
import org.ugm.problems.objective.LinearObjective;
import org.ugm.problems.sums.Examples;

/** Fits for a falling sequence of λ, each of which starts from the one before it. */
public final class RegularizationPath {
  // C runs from 1e-4 to 1e4 in half decades.
  private static final int RIDGE_STEPS = 17;

  private RegularizationPath() {}

  /** The values of λ to try for a ridge penalty, strongest first. */
  public static double[] ridgeGrid(double totalWeight) {
    return IntStream.range(0, RIDGE_STEPS)
        .mapToDouble(step -> Math.pow(10, 4 - step / 2.0) / totalWeight)
        .toArray();
  }

  /** Hands over each solution with its index as it is found, so that none need be kept. */
  public static void follow(
      Examples examples,
      Recipe recipe,
      double[] lambdas,
      ObjIntConsumer<LinearObjective.Solution> sink) {
    LinearLoss loss = recipe.lossOn(examples);
    Options warm = recipe.options().withTrace(false).withStart(loss.penalised(1).start());
    for (int step = 0; step < lambdas.length; step++) {
      LinearObjective.Solution solution =
          loss.penalised(lambdas[step]).minimize(recipe.solver(), warm);
      sink.accept(solution, step);
      warm = warm.withStart(solution.result().point());
    }
  }
}
