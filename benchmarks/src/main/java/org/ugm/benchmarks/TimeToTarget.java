package org.ugm.benchmarks;

import java.util.List;
import org.ugm.api.Objective;
import org.ugm.api.Options;
import org.ugm.core.Ugm;

/**
 * Prints the warm seconds to a gap of 1e-6 of fgm and of ugm-3, taking turns so that noise is
 * shared.
 */
public final class TimeToTarget {
  private static final int ROUNDS = 15;

  private TimeToTarget() {}

  /** Takes the problem and its parameters. */
  public static void main(String[] arguments) {
    Objective objective = Problems.parse(List.of(arguments));
    Options options =
        Options.defaults()
            .withTolerance(0)
            .withTarget(
                Ugm.minimize(objective, Options.defaults().withTolerance(1e-13)).value() + 1e-6);
    for (int round = -3; round < ROUNDS; round++) {
      double fgm = Ugm.minimize(objective, options.withSolver("fgm")).solveSeconds();
      double three = Ugm.minimize(objective, options.withSolver("ugm-3")).solveSeconds();
      if (round >= 0) {
        System.out.println(fgm + " " + three);
      }
    }
  }
}
