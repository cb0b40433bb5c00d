package org.ugm.benchmarks;

import java.util.List;
import org.ugm.api.FunctionObjective;
import org.ugm.api.Objective;
import org.ugm.api.Options;
import org.ugm.api.Oracle;
import org.ugm.api.Point;
import org.ugm.api.Result;
import org.ugm.api.Work;
import org.ugm.core.Ugm;

/**
 * Prints the work of auto, of auto on the bare function, of ugm-adaptive and of fgm, to a value.
 */
public final class Counts {
  private Counts() {}

  /** Takes the target value, then the problem and its parameters. */
  public static void main(String[] arguments) {
    Objective objective = Problems.parse(List.of(arguments).subList(1, arguments.length));
    Options options =
        Options.defaults()
            .withTolerance(0)
            .withTarget(Double.parseDouble(arguments[0]))
            .withMaxIterations(20_000);
    try (Oracle oracle = objective.open(options)) {
      Point x = oracle.newPoint(objective.dimension());
      Point gradient = oracle.newPoint(objective.dimension());
      FunctionObjective bare =
          Objective.of(
              objective.dimension(),
              (point, slopes) -> {
                System.arraycopy(point, 0, x.overwrite(), 0, point.length);
                double value = oracle.evaluate(x, gradient);
                System.arraycopy(gradient.coordinates(), 0, slopes, 0, slopes.length);
                return value;
              });
      print(Ugm.minimize(objective, options));
      print(Ugm.minimize(bare, options));
      print(Ugm.minimize(bare.withMu(objective.mu().orElseThrow()), options));
    }
    print(Ugm.minimize(objective, options.withSolver("ugm-adaptive")));
    print(Ugm.minimize(objective, options.withSolver("fgm")));
  }

  private static void print(Result result) {
    Work work = result.work();
    System.out.println(
        result.status().isSuccess()
            + " "
            + work.gradients()
            + " "
            + work.hessians()
            + " "
            + work.passes());
  }
}
