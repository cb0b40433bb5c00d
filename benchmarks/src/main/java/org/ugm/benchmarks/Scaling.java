package org.ugm.benchmarks;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.ugm.api.Objective;
import org.ugm.api.Options;
import org.ugm.core.Ugm;
import org.ugm.core.linalg.Matrix;
import org.ugm.core.linalg.MatrixBuilder;
import org.ugm.core.linalg.Row;
import org.ugm.problems.objective.LinearLoss;
import org.ugm.problems.sums.ConfiguredLoss;
import org.ugm.problems.sums.LocalExamples;

/** Prints the live bytes during a run and the seconds of an iteration, for generated rows. */
public final class Scaling {
  private static final int ITERATIONS = 20;

  private Scaling() {}

  /** Takes "dense" or "sparse", and the number of rows. */
  public static void main(String[] arguments) {
    int rows = Integer.parseInt(arguments[1]);
    long before = liveBytes();
    Objective objective = arguments[0].equals("dense") ? dense(rows) : sparse(rows);
    Options options =
        Options.defaults().withTolerance(0).withMaxIterations(ITERATIONS).withSolver("ugm-3");
    double seconds = Problems.medianSeconds(3, () -> Ugm.minimize(objective, options)) / ITERATIONS;
    Ugm.minimize(
        objective,
        options.withListener(
            progress -> {
              if (progress.iteration() == ITERATIONS) {
                System.out.println((liveBytes() - before) + " " + seconds);
              }
              return true;
            }));
  }

  static Objective sparse(int rows) {
    SplittableRandom random = new SplittableRandom(1);
    MatrixBuilder builder = new MatrixBuilder();
    Row row = new Row();
    for (int i = 0; i < rows; i++) {
      row.clear();
      for (int p = 0; p < 40; p++) {
        row.add(500 * p + random.nextInt(500), random.nextDouble());
      }
      builder.add(row);
    }
    return logistic(builder.build(20_000, 0));
  }

  private static Objective dense(int rows) {
    SplittableRandom random = new SplittableRandom(1);
    return logistic(
        Matrix.dense(
            rows, 100, (i, elements) -> Arrays.setAll(elements, j -> random.nextDouble())));
  }

  /** The entries are below 1, so this L holds without a search for it. */
  private static Objective logistic(Matrix matrix) {
    return new LinearLoss(
            new LocalExamples(matrix, i -> i % 3 % 2, i -> 1), ConfiguredLoss.forClasses(2), false)
        .penalised(1e-5)
        .withSmoothness(30);
  }

  private static long liveBytes() {
    System.gc();
    return Runtime.getRuntime().totalMemory() - Runtime.getRuntime().freeMemory();
  }
}
