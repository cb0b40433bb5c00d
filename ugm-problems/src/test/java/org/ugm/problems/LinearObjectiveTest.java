package org.ugm.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ugm.api.Backend;
import org.ugm.api.Listener;
import org.ugm.api.Objective;
import org.ugm.api.Options;
import org.ugm.api.Oracle;
import org.ugm.api.Point;
import org.ugm.api.Result;
import org.ugm.api.Status;
import org.ugm.api.TraceRow;
import org.ugm.core.Ugm;
import org.ugm.core.linalg.Vectors;
import org.ugm.problems.fit.LocalData;
import org.ugm.problems.fit.Targets;
import org.ugm.problems.objective.LinearLoss;
import org.ugm.problems.sums.ConfiguredLoss;

class LinearObjectiveTest {
  @TempDir Path folder;

  private static double[] values(Objective objective, Options options) {
    return Ugm.minimize(objective, options.withTolerance(0).withTrace(true)).trace().stream()
        .mapToDouble(TraceRow::value)
        .toArray();
  }

  @ParameterizedTest
  @CsvSource({
    "2,37,1,1",
    "3,531,13,1",
    "7,101,259,1",
    "11,64,257,0.1",
    "20,523,31,1",
    "20,200,90,0.1",
    "3,301,901,1"
  })
  void cachingAndBackEndsDoNotChangeTheRun(int classes, int rows, int columns, double density) {
    Objective objective =
        Fixtures.problem(
            "softmax",
            Map.of(
                "data",
                Fixtures.write(folder, Fixtures.libsvm(1, rows, columns, classes, density)),
                "kappa",
                1e5));
    // Longer than the interval at which cached scores are recomputed.
    Options options = Options.defaults().withMaxIterations(300).withSolver("ugm-3");
    double[] plain =
        values(
            objective,
            options
                .withSolver("ugm-3", Map.of("slope", "gradient"))
                .withBackend(Backend.SCALAR)
                .withThreads(1));
    for (Backend backend : List.of(Backend.SIMD, Backend.ND4J)) {
      double[] cached = values(objective, options.withBackend(backend).withThreads(3));
      assertThat(cached).containsExactly(plain, within(1e-9));
      assertThat(values(objective, options.withBackend(backend).withThreads(3)))
          .containsExactly(cached);
    }
  }

  @ParameterizedTest
  @CsvSource({"2,false,1", "2,true,0.2", "4,false,0.2", "4,true,1"})
  void derivativesMatchFiniteDifferences(int classes, boolean intercepts, double density) {
    LocalData data =
        (LocalData)
            Dataset.read(Fixtures.write(folder, Fixtures.libsvm(2, 90, 12, classes, density)))
                .withWeights(new Random(3).doubles(90).toArray())
                .data();
    Objective objective =
        new LinearLoss(
                data.prepare(false, new Targets(new double[] {1, 2, 3, 4})).examples(),
                ConfiguredLoss.forClasses(classes),
                intercepts)
            .penalised(0.01);
    int n = objective.dimension();
    double[] direction = new Random(5).doubles(n, -1, 1).toArray();
    try (Oracle oracle = objective.open(Options.defaults())) {
      List<Point> points = Stream.generate(() -> oracle.newPoint(n)).limit(5).toList();
      Point x = points.get(0);
      Point along = points.get(1);
      Point moved = points.get(2);
      System.arraycopy(new Random(4).doubles(n, -1, 1).toArray(), 0, x.overwrite(), 0, n);
      System.arraycopy(direction, 0, along.overwrite(), 0, n);
      moved.combine(1, x, 1e-5, along);
      double ahead = oracle.evaluate(moved, points.get(3));
      moved.combine(1, x, -1e-5, along);
      double slope = (ahead - oracle.evaluate(moved, points.get(4))) / 2e-5;
      double[] bend = new double[n];
      Vectors.combine(5e4, points.get(3).coordinates(), -5e4, points.get(4).coordinates(), bend);
      oracle.evaluate(x, moved);
      assertThat(Vectors.dot(moved.coordinates(), direction)).isCloseTo(slope, within(1e-8));
      assertThat(oracle.slope(x, along).orElseThrow()).isCloseTo(slope, within(1e-8));
      assertThat(oracle.probe(x, along, 0).orElseThrow().curvature())
          .isCloseTo(Vectors.dot(bend, direction), within(1e-4));
      double[] product = new double[n];
      oracle.curvature(x).orElseThrow().product(direction, product);
      assertThat(product).containsExactly(bend, within(1e-6));
      double[][] lower =
          IntStream.range(0, n).mapToObj(i -> new double[i + 1]).toArray(double[][]::new);
      oracle.curvature(x).orElseThrow().hessian(lower);
      Arrays.setAll(
          product,
          i ->
              IntStream.range(0, n)
                  .mapToDouble(j -> lower[Math.max(i, j)][Math.min(i, j)] * direction[j])
                  .sum());
      assertThat(product).containsExactly(bend, within(1e-6));
    }
  }

  /** So wide that the default starts with Newton-CG, and so weakly penalised that it hands over. */
  @Test
  void everyFastStepFindsTheSameMinimum() {
    Objective wide =
        Fixtures.problem(
            "logistic",
            Map.of(
                "data",
                Fixtures.write(folder, Fixtures.libsvm(1, 900, 500, 2, 0.01) + "1 9000:1\n"),
                "lambda",
                1e-7));
    Result chosen = Ugm.minimize(wide);
    assertThat(chosen.work().hessianProducts()).isPositive();
    assertThat(chosen.work().gradients()).isGreaterThan(chosen.work().hessianProducts() / 10);
    for (String step : List.of("quasi-newton", "newton-cg")) {
      assertThat(
              Ugm.minimize(wide, Options.defaults().withSolver("auto", Map.of("step", step)))
                  .value())
          .isCloseTo(chosen.value(), within(1e-8));
    }
    assertThatThrownBy(
            () ->
                Ugm.minimize(wide, Options.defaults().withSolver("auto", Map.of("step", "newton"))))
        .hasMessageContaining("dense Hessian");
  }

  /** Empty columns change nothing, but make the vectors long enough to be cut into spans. */
  @Test
  void aVeryWideFitMatchesTheNarrowOne() {
    String narrow = Fixtures.libsvm(1, 300, 40, 3, 0.2);
    // With three classes, the first span ends among the weights of the feature 10,923.
    String wide =
        Pattern.compile("(\\d+):")
            .matcher(narrow)
            .replaceAll(
                index ->
                    (index.group(1).equals("40")
                            ? 100_000
                            : 10_900 + Integer.parseInt(index.group(1)))
                        + ":");
    List<Model> models = new ArrayList<>();
    for (String rows : List.of(narrow, wide)) {
      models.add(
          Trainer.defaults()
              .withOptions(Options.defaults().withTolerance(1e-13).withThreads(3))
              .fit(Dataset.read(Fixtures.write(folder, rows)))
              .model());
    }
    assertThat(models.get(1).intercepts())
        .containsExactly(models.get(0).intercepts(), within(1e-4));
    assertThat(Arrays.copyOfRange(models.get(1).weights()[2], 10_900, 10_939))
        .containsExactly(Arrays.copyOf(models.get(0).weights()[2], 39), within(1e-4));
  }

  @Test
  void theLastNewtonStepAimsNoFurtherThanTheTolerance() {
    Objective wide =
        Fixtures.problem(
            "logistic",
            Map.of(
                "data",
                Fixtures.write(folder, Fixtures.libsvm(1, 900, 500, 2, 0.01)),
                "lambda",
                1e-3));
    Options newton = Options.defaults().withSolver("auto", Map.of("step", "newton-cg"));
    Result aimed = Ugm.minimize(wide, newton);
    Result full = Ugm.minimize(wide, newton.withTolerance(0).withMaxIterations(aimed.iterations()));
    assertThat(aimed.work().hessianProducts()).isLessThan(full.work().hessianProducts());
    assertThat(aimed.gapBound().orElseThrow()).isBetween(aimed.value() - full.value(), 1e-8);
  }

  @Test
  void leastSquaresMatchesItsClosedForm() {
    Result result =
        Ugm.minimize(
            Fixtures.problem(
                "least-squares",
                Map.of(
                    "data", Fixtures.write(folder, "1.5 1:1\n2.5 1:2\n7.1 1:3\n"), "lambda", 0.5)));
    assertThat(result.point()[0]).isCloseTo((1.5 + 5 + 21.3) / (14 + 1.5), within(1e-8));
  }

  @Test
  void lossesDoNotOverflow() {
    Path file = Fixtures.write(folder, "0 1:1\n1 1:1\n");
    for (Backend backend : List.of(Backend.SIMD, Backend.SCALAR)) {
      Options options = Options.defaults().withMaxIterations(0).withBackend(backend);
      assertThat(
              Ugm.minimize(
                      Fixtures.problem("logistic", Map.of("data", file, "lambda", 1e-30)),
                      options.withStart(1e5))
                  .value())
          .isCloseTo(5e4, within(1e-9));
      assertThat(
              Ugm.minimize(
                      Fixtures.problem("softmax", Map.of("data", file, "lambda", 1e-30)),
                      options.withStart(1e5, -1e5))
                  .value())
          .isCloseTo(1e5, within(1e-9));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"fgm", "ugm-3"})
  void noVectorIsAllocatedPerIteration(String solver) {
    Objective objective =
        Fixtures.problem(
            "softmax",
            Map.of("data", Fixtures.write(folder, Fixtures.libsvm(1, 50, 5000, 4, 0.01))));
    com.sun.management.ThreadMXBean threads =
        (com.sun.management.ThreadMXBean) java.lang.management.ManagementFactory.getThreadMXBean();
    long[] allocated = {0};
    // Vector code allocates until it is compiled, so the run goes on until one iteration does not.
    Listener untilLean =
        progress -> {
          long before = allocated[0];
          allocated[0] = threads.getCurrentThreadAllocatedBytes();
          return allocated[0] - before >= objective.dimension();
        };
    Result result =
        Ugm.minimize(
            objective,
            Options.defaults()
                .withSolver(solver)
                .withTolerance(0)
                .withMaxIterations(20_000)
                .withThreads(1)
                .withBackend(Backend.SCALAR)
                .withListener(untilLean));
    assertThat(result.status()).isEqualTo(Status.STOPPED);
  }

  @ParameterizedTest
  @CsvSource({"geometric,0.03,0.04", "central,0.45,0.55", "low,0.02,0.05", "high,0.95,0.98"})
  void spectraHaveTheirEndsAndMedian(String spectrum, double low, double high) {
    double[] values =
        Fixtures.problem("quadratic", Map.of("spectrum", spectrum)).spectrum().orElseThrow();
    assertThat(values).startsWith(1).endsWith(1000).isSorted();
    assertThat(values[500] / 1000).isBetween(low, high);
  }
}
