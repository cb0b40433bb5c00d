package org.ugm.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Map;
import java.util.Random;
import java.util.stream.Stream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.ugm.api.InputException;
import org.ugm.api.Objective;
import org.ugm.api.Options;
import org.ugm.api.Result;
import org.ugm.api.SmoothFunction;
import org.ugm.api.Solver;
import org.ugm.api.Status;
import org.ugm.core.Plugins;
import org.ugm.core.Ugm;
import org.ugm.core.linalg.Vectors;

class SolversTest {
  static Stream<String> solvers() {
    return Plugins.installed().all(Solver.class).stream()
        .map(Solver::name)
        .filter(name -> !name.equals("fixed"));
  }

  @ParameterizedTest
  @MethodSource("solvers")
  void worksAtAndNearKappaOne(String solver) {
    for (double kappa : new double[] {1, 1 + 1e-15, 1 + 1e-9, 1 + 2e-6, 1.001, 1.5}) {
      Result result =
          Ugm.minimize(
              Functions.objective(3, kappa, 2),
              Options.defaults().withSolver(solver).withTolerance(1e-14).withMaxIterations(200));
      assertThat(result.status()).as("kappa %s", kappa).isEqualTo(Status.CONVERGED);
      assertThat(result.point()).containsExactly(new double[] {1, 1, 1}, within(1e-6));
    }
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "ugm-1|rho|0.5|[0.86",
        "ugm-1|rho|0.99|0.9801",
        "ugm-1|a0|0.01|[0.47",
        "ugm-2|theta-min|50|(0, 9.0",
        "ugm-3|theta-max|2|[11.11",
        "fixed|q|2|[0, 1]"
      })
  void parametersOutOfRangeGiveTheRange(String solver, String key, String value, String range) {
    assertThatThrownBy(
            () ->
                Ugm.minimize(
                    Functions.objective(3, 100, 1),
                    Options.defaults().withSolver(solver, Map.of(key, value))))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(key, range);
  }

  @Property(tries = 150, seed = "1")
  void theCertificateIsNeverBelowTheTrueGap(
      @ForAll long seed,
      @ForAll @IntRange(min = 2, max = 30) int size,
      @ForAll @IntRange(max = 7) int decades,
      @ForAll boolean sabotaged) {
    double offset = 100 * (seed % 3);
    SmoothFunction gap = Functions.logCosh(size, Math.pow(10, decades));
    Objective shifted =
        Objective.of(size, (x, gradient) -> gap.evaluate(x, gradient) + offset)
            .withMu(1)
            .withStart(new Random(seed).doubles(size, -9, 9).toArray());
    Result result =
        Ugm.minimize(
            shifted,
            Options.defaults()
                .withSolver("auto", Map.of("step", sabotaged ? "random" : "auto"))
                .withMaxIterations(sabotaged ? 300 : 5000)
                .withListener(
                    progress -> {
                      assertThat(progress.gapBound().orElseThrow())
                          .isGreaterThanOrEqualTo(gap.evaluate(progress.x(), new double[size]));
                      return true;
                    }));
    assertThat(result.status())
        .isIn(Status.CONVERGED, sabotaged ? Status.MAX_ITERATIONS : Status.CONVERGED);
  }

  @ParameterizedTest
  @CsvSource({
    "auto,1",
    "auto,1e-12",
    "auto,1e12",
    "ugm-adaptive,1",
    "ugm-adaptive,1e-12",
    "ugm-adaptive,1e12"
  })
  void withoutConstantsItConvergesAndClaimsNoCertificate(String solver, double scale) {
    SmoothFunction plain = Functions.logCosh(20, 1e4);
    Result result =
        Ugm.minimize(
            Objective.of(
                20,
                (x, gradient) -> {
                  double value = plain.evaluate(x, gradient);
                  Vectors.scale(scale, gradient, gradient);
                  return scale * value;
                }),
            Options.defaults().withSolver(solver).withMaxIterations(20_000));
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.gapBound()).isEmpty();
    assertThat(result.message()).contains("no certificate");
    assertThat(result.point()[0]).isCloseTo(1, within(1e-3));
  }

  @Test
  void aFunctionThatIsNotConvexIsNotMistakenForAWrongGradient() {
    Result result =
        Ugm.minimize(
            (x, g) -> {
              g[0] = 2 * (x[0] - 1) - 400 * x[0] * (x[1] - x[0] * x[0]);
              g[1] = 200 * (x[1] - x[0] * x[0]);
              return Math.pow(1 - x[0], 2) + 100 * Math.pow(x[1] - x[0] * x[0], 2);
            },
            new double[] {-1.2, 1});
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.point()).containsExactly(new double[] {1, 1}, within(1e-6));
  }

  @Test
  void theLineSearchBacksAwayFromWhereTheFunctionIsUndefined() {
    Result result =
        Ugm.minimize(
            (x, g) -> {
              g[0] = 100 - 1 / x[0];
              return 100 * x[0] - Math.log(x[0]);
            },
            new double[] {0.5});
    assertThat(result.point()[0]).isCloseTo(0.01, within(1e-9));
  }
}
