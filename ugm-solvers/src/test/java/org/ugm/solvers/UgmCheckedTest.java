package org.ugm.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ugm.api.Objective;
import org.ugm.api.Options;
import org.ugm.api.SmoothFunction;
import org.ugm.core.Ugm;
import org.ugm.core.linalg.Vectors;

class UgmCheckedTest {
  private static final int SIZE = 6;
  private static final double L = 400;
  private static final int STEPS = 60;
  private static final SmoothFunction FUNCTION = Functions.logCosh(SIZE, L);
  private static final Objective OBJECTIVE = Functions.objective(SIZE, L, 3);

  private static double[] gradient(double[] x) {
    double[] gradient = new double[SIZE];
    FUNCTION.evaluate(x, gradient);
    return gradient;
  }

  private static double[] mix(double a, double[] u, double b, double[] v) {
    return IntStream.range(0, SIZE).mapToDouble(i -> a * u[i] + b * v[i]).toArray();
  }

  /** The paper's own form of the condition, in θ and x − z, with μ = 1. */
  private static boolean passes(double theta, double neutral, double[] x, double[] z) {
    double[] d = mix(1, x, -1, z);
    return (1 / theta - 1 / neutral) * Vectors.dot(gradient(x), d) + Vectors.dot(d, d) / 2 / neutral
        >= 0;
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 4, -3, 100})
  void aGuessIsKeptWhereThePapersConditionHoldsAndOnlyAFailureCostsAGradient(double guess) {
    List<double[]> iterates = new ArrayList<>();
    List<Long> gradients = new ArrayList<>();
    double rho = 0.95;
    double weight = 0.7;
    Ugm.minimize(
        OBJECTIVE,
        Options.defaults()
            .withSolver("ugm-checked", Map.of("guess", guess, "rho", rho, "a0", weight))
            .withTolerance(0)
            .withMaxIterations(STEPS)
            .withListener(
                progress ->
                    iterates.add(progress.x().clone())
                        && gradients.add(progress.work().gradients())));
    double[] x = OBJECTIVE.start();
    double[] z = x;
    double q = rho;
    int failures = 0;
    for (int k = 1; k <= STEPS; k++) {
      double[] y = mix(1, x, -1 / L, gradient(x));
      z = mix(q, z, 1 - q, mix(1, x, -1, gradient(x)));
      double neutral = rho / (1 - rho) + 1 / weight;
      x = mix(guess / (1 + guess), y, 1 / (1 + guess), z);
      if (!passes(guess, neutral, x, z)) {
        failures++;
        x = mix(neutral / (1 + neutral), y, 1 / (1 + neutral), z);
      }
      q = rho * weight / (rho * weight + 1 - rho);
      weight = rho * weight + 1 - rho;
      assertThat(iterates.get(k)).containsExactly(x, within(1e-8));
      assertThat(gradients.get(k) - gradients.get(0)).isEqualTo(k + failures);
    }
    assertThat(failures).isBetween(1, STEPS - 1);
  }
}
