package org.ugm.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ugm.api.Curvature;
import org.ugm.api.Objective;
import org.ugm.api.Options;
import org.ugm.api.Oracle;
import org.ugm.api.Point;
import org.ugm.api.Result;
import org.ugm.api.SmoothFunction;
import org.ugm.api.Status;
import org.ugm.api.Trial;
import org.ugm.api.Work;
import org.ugm.core.Ugm;
import org.ugm.core.linalg.Vectors;

class BaselinesTest {
  private static final int SIZE = 8;
  private static final int STEPS = 15;
  private static final SmoothFunction FUNCTION = Functions.logCosh(SIZE, 50);
  private static final Objective OBJECTIVE = Functions.objective(SIZE, 50, 1);

  private static double[] gradient(double[] x) {
    double[] gradient = new double[SIZE];
    FUNCTION.evaluate(x, gradient);
    return gradient;
  }

  private static double[] mix(double a, double[] u, double b, double[] v) {
    return IntStream.range(0, SIZE).mapToDouble(i -> a * u[i] + b * v[i]).toArray();
  }

  /** The step lies along the direction, and meets the strong Wolfe conditions. */
  private static void assertWolfeStep(double[] from, double[] to, double[] along, double flatness) {
    double[] step = mix(1, to, -1, from);
    assertThat(mix(1 / Vectors.norm(step), step, -1 / Vectors.norm(along), along))
        .containsExactly(new double[SIZE], within(1e-7));
    double slope = Vectors.dot(gradient(from), step);
    assertThat(Math.abs(Vectors.dot(gradient(to), step))).isLessThanOrEqualTo(-flatness * slope);
    assertThat(FUNCTION.evaluate(to, new double[SIZE]))
        .isLessThan(FUNCTION.evaluate(from, new double[SIZE]) + 1e-4 * slope);
  }

  /** Against the dense update H ← (I − ρsyᵀ)H(I − ρysᵀ) + ρssᵀ, which has no two loops. */
  @ParameterizedTest
  @ValueSource(ints = {1, 3, 20})
  void lbfgsFollowsTheBfgsMatrixOfItsLastPairs(int memory) {
    List<double[]> x =
        Functions.iterates(
            OBJECTIVE, Options.defaults().withSolver("lbfgs", Map.of("memory", memory)), STEPS);
    for (int k = 0; k < STEPS; k++) {
      double[][] inverse = bfgsInverse(x.subList(Math.max(0, k - memory), k + 1));
      double[] g = gradient(x.get(k));
      double[] direction =
          IntStream.range(0, SIZE).mapToDouble(i -> -Vectors.dot(inverse[i], g)).toArray();
      assertWolfeStep(x.get(k), x.get(k + 1), direction, 0.9);
    }
  }

  private static double[][] bfgsInverse(List<double[]> x) {
    int pairs = x.size() - 1;
    double[][] s = new double[pairs][];
    double[][] y = new double[pairs][];
    double scale = 1;
    for (int p = 0; p < pairs; p++) {
      s[p] = mix(1, x.get(p + 1), -1, x.get(p));
      y[p] = mix(1, gradient(x.get(p + 1)), -1, gradient(x.get(p)));
      scale = Vectors.dot(s[p], y[p]) / Vectors.dot(y[p], y[p]);
    }
    double[][] h = new double[SIZE][SIZE];
    for (int i = 0; i < SIZE; i++) {
      h[i][i] = scale;
    }
    for (int p = 0; p < pairs; p++) {
      double[] change = y[p];
      double[] hy = IntStream.range(0, SIZE).mapToDouble(i -> Vectors.dot(h[i], change)).toArray();
      double rho = 1 / Vectors.dot(s[p], change);
      double outer = rho + rho * rho * Vectors.dot(change, hy);
      for (int i = 0; i < SIZE; i++) {
        h[i] = mix(1, h[i], 1, mix(outer * s[p][i] - rho * hy[i], s[p], -rho * s[p][i], hy));
      }
    }
    return h;
  }

  @Test
  void cgFollowsPolakAndRibiere() {
    List<double[]> x = Functions.iterates(OBJECTIVE, Options.defaults().withSolver("cg"), STEPS);
    double[] direction = mix(-1, gradient(x.get(0)), 0, x.get(0));
    for (int k = 0; k < STEPS; k++) {
      assertWolfeStep(x.get(k), x.get(k + 1), direction, 0.1);
      double[] old = gradient(x.get(k));
      double[] g = gradient(x.get(k + 1));
      double beta = Vectors.dot(g, mix(1, g, -1, old)) / Vectors.dot(old, old);
      direction = mix(Math.max(0, beta), direction, -1, g);
      direction = Vectors.dot(direction, g) < 0 ? direction : mix(-1, g, 0, g);
    }
  }

  @Test
  void cgEndsInAsManyStepsAsAQuadraticHasDimensions() {
    Objective quadratic =
        Objective.of(
            SIZE,
            (x, g) -> {
              double value = 0;
              for (int i = 0; i < SIZE; i++) {
                g[i] = (1 + i * i) * (x[i] - 1);
                value += g[i] * (x[i] - 1) / 2;
              }
              return value;
            });
    List<double[]> x = Functions.iterates(quadratic, Options.defaults().withSolver("cg"), SIZE);
    assertThat(Math.abs(x.get(SIZE - 1)[0] - 1)).isGreaterThan(1e-2);
    for (double coordinate : x.get(SIZE)) {
      assertThat(coordinate).isCloseTo(1, within(1e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"lbfgs", "cg"})
  void theySolveRosenbrocksValleyAndBackAwayFromWhereFIsUndefined(String solver) {
    Options options = Options.defaults().withSolver(solver).withMaxIterations(200);
    SmoothFunction valley =
        (x, g) -> {
          g[0] = 2 * (x[0] - 1) - 400 * x[0] * (x[1] - x[0] * x[0]);
          g[1] = 200 * (x[1] - x[0] * x[0]);
          return Math.pow(1 - x[0], 2) + 100 * Math.pow(x[1] - x[0] * x[0], 2);
        };
    assertThat(Ugm.minimize(Objective.of(2, valley).withStart(-1.2, 1), options).point())
        .containsExactly(new double[] {1, 1}, within(1e-6));
    SmoothFunction barrier =
        (x, g) -> {
          g[0] = 100 - 1 / x[0];
          return 100 * x[0] - Math.log(x[0]);
        };
    assertThat(Ugm.minimize(Objective.of(1, barrier).withStart(0.5), options).point()[0])
        .isCloseTo(0.01, within(1e-8));
  }

  @ParameterizedTest
  @ValueSource(strings = {"lbfgs", "cg"})
  void theyAskForNothingButValuesAndGradients(String solver) {
    Result result = Ugm.minimize(new Grudging(), Options.defaults().withSolver(solver));
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.value()).isLessThan(1e-9);
  }

  private static final class Grudging implements Objective, Oracle {
    private long gradients;

    @Override
    public int dimension() {
      return SIZE;
    }

    @Override
    public Oracle open(Options options) {
      return this;
    }

    @Override
    public double evaluate(Point x, Point gradient) {
      gradients++;
      return FUNCTION.evaluate(x.coordinates(), gradient.overwrite());
    }

    @Override
    public Work work() {
      return new Work(gradients, 0, 0, 0, 0, 0);
    }

    @Override
    public OptionalDouble smoothness() {
      throw new AssertionError("asked for L");
    }

    @Override
    public Optional<Trial> probe(Point x, Point direction, double t) {
      throw new AssertionError("asked for a cheap trial");
    }

    @Override
    public Optional<Curvature> curvature(Point x) {
      throw new AssertionError("asked for curvature");
    }
  }
}
