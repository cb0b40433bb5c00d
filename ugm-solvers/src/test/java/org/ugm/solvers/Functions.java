package org.ugm.solvers;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.ugm.api.FunctionObjective;
import org.ugm.api.Objective;
import org.ugm.api.Options;
import org.ugm.api.SmoothFunction;
import org.ugm.core.Ugm;

/** Seeded test functions with μ = 1 and a known minimiser. */
final class Functions {
  private Functions() {}

  /** Σ u²/2 + (L − 1)·c·log cosh u, with u = x − 1 and c from 0 to 1. Its minimum is 0. */
  static SmoothFunction logCosh(int size, double smoothness) {
    return (x, gradient) -> {
      double value = 0;
      for (int i = 0; i < size; i++) {
        double u = x[i] - 1;
        double weight = (smoothness - 1) * Math.pow(i / (size - 1.0), 3);
        gradient[i] = u + weight * Math.tanh(u);
        value += u * u / 2 + weight * Math.log1p(2 * Math.pow(Math.sinh(u / 2), 2));
      }
      return value;
    };
  }

  static FunctionObjective objective(int size, double smoothness, long seed) {
    return Objective.of(size, logCosh(size, smoothness))
        .withMu(1)
        .withSmoothness(smoothness)
        .withStart(new Random(seed).doubles(size, -3, 3).toArray());
  }

  static List<double[]> iterates(Objective objective, Options options, int count) {
    List<double[]> iterates = new ArrayList<>();
    Ugm.minimize(
        objective,
        options
            .withTolerance(0)
            .withMaxIterations(count)
            .withListener(progress -> iterates.add(progress.x().clone())));
    return iterates;
  }
}
