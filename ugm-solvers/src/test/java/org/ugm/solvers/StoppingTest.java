package org.ugm.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.time.Duration;
import java.util.List;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ugm.api.FunctionObjective;
import org.ugm.api.Objective;
import org.ugm.api.Options;
import org.ugm.api.Result;
import org.ugm.api.SmoothFunction;
import org.ugm.api.Status;
import org.ugm.api.TraceRow;
import org.ugm.core.Ugm;
import org.ugm.core.linalg.Vectors;

class StoppingTest {
  private static final SmoothFunction FUNCTION = Functions.logCosh(6, 100);
  private static final FunctionObjective OBJECTIVE = Functions.objective(6, 100, 1);
  private static final Options FGM = Options.defaults().withSolver("fgm");

  @Test
  void eachRuleGivesItsOwnStatus() {
    assertThat(Ugm.minimize(OBJECTIVE, FGM).gapBound().orElseThrow()).isLessThanOrEqualTo(1e-8);
    assertThat(
            Ugm.minimize(OBJECTIVE, FGM.withTolerance(0).withGradientTolerance(0.1)).gradientNorm())
        .isBetween(0.01, 0.1);
    assertThat(Ugm.minimize(OBJECTIVE, FGM.withTarget(1)).status())
        .isEqualTo(Status.TARGET_REACHED);
    assertThat(Ugm.minimize(OBJECTIVE, FGM.withMaxIterations(3)).status())
        .isEqualTo(Status.MAX_ITERATIONS);
    assertThat(Ugm.minimize(OBJECTIVE, FGM.withMaxTime(Duration.ZERO)).status())
        .isEqualTo(Status.MAX_TIME);
    assertThat(Ugm.minimize(OBJECTIVE, FGM.withListener(progress -> progress.iteration() < 4)))
        .extracting(Result::status, Result::iterations)
        .containsExactly(Status.STOPPED, 4);
    Thread.currentThread().interrupt();
    assertThat(Ugm.minimize(OBJECTIVE, FGM).status()).isEqualTo(Status.INTERRUPTED);
    assertThat(Thread.interrupted()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"fgm", "ugm-3", "ugm-adaptive", "auto"})
  void theResultIsImmutableAndCountsEveryCall(String solver) {
    AtomicLong calls = new AtomicLong();
    double[] start = OBJECTIVE.start();
    Result result =
        Ugm.minimize(
            Objective.of(6, (x, g) -> FUNCTION.evaluate(x, g) + 0 * calls.incrementAndGet())
                .withMu(1)
                .withSmoothness(100),
            Options.defaults().withSolver(solver).withStart(start).withTrace(true));
    result.point()[0] = 99;
    assertThat(result.point()[0]).isCloseTo(1, within(1e-3));
    assertThat(start).containsExactly(OBJECTIVE.start());
    assertThat(result.work().gradients()).isEqualTo(calls.get());
    assertThat(result.trace()).hasSize(result.iterations() + 1);
    assertThat(result.trace().get(0).value()).isEqualTo(FUNCTION.evaluate(start, new double[6]));
  }

  @Test
  void nanEndsTheRunWithTheBestPoint() {
    AtomicInteger calls = new AtomicInteger();
    Result result =
        Ugm.minimize(
            Objective.of(
                    6,
                    (x, g) ->
                        FUNCTION.evaluate(x, g) * (calls.incrementAndGet() > 9 ? Double.NaN : 1))
                .withMu(1)
                .withSmoothness(100),
            FGM.withTrace(true));
    assertThat(result.status()).isEqualTo(Status.NOT_FINITE);
    assertThat(result.value())
        .isEqualTo(
            result.trace().stream().limit(9).mapToDouble(TraceRow::value).min().orElseThrow())
        .isEqualTo(FUNCTION.evaluate(result.point(), new double[6]));
  }

  @Test
  void divergenceIsReported() {
    Objective square =
        Objective.of(1, (x, g) -> (g[0] = 9 * x[0]) * x[0] / 2)
            .withMu(1)
            .withSmoothness(9)
            .withStart(1);
    Result result =
        Ugm.minimize(square, Options.defaults().withSolver("fixed", Map.of("q", 0, "theta", 0)));
    assertThat(result.status()).isEqualTo(Status.DIVERGED);
    assertThat(result.point()).containsExactly(1);
    assertThat(Ugm.minimize((x, g) -> (g[0] = 1) * x[0], new double[1]).status().isSuccess())
        .isFalse();
  }

  @ParameterizedTest
  @ValueSource(strings = {"gd", "fgm", "ugm-3", "ugm-adaptive", "auto"})
  void aWrongGradientIsNamed(String solver) {
    Map<String, Consumer<double[]>> faults =
        Map.of(
            "negated",
            g -> Vectors.scale(-1, g, g),
            "halved",
            g -> Vectors.scale(0.5, g, g),
            "offset",
            g -> g[2] += 0.5,
            "dropped",
            g -> g[5] = 0);
    faults.forEach(
        (name, fault) -> {
          Objective wrong =
              Objective.of(
                      6,
                      (x, g) -> {
                        double value = FUNCTION.evaluate(x, g);
                        fault.accept(g);
                        return value;
                      })
                  .withMu(0.4)
                  .withSmoothness(100);
          Result result = Ugm.minimize(wrong, Options.defaults().withSolver(solver));
          assertThat(result.status()).as(name).isEqualTo(Status.WRONG_GRADIENT);
          assertThat(result.gapBound()).isEmpty();
        });
  }

  @Test
  void constantsThatTheRunDisprovesAreReported() {
    assertThat(Ugm.minimize(OBJECTIVE.withSmoothness(40), FGM).status())
        .isEqualTo(Status.L_TOO_SMALL);
    for (String solver : List.of("fgm", "auto")) {
      Result result = Ugm.minimize(OBJECTIVE.withMu(20), Options.defaults().withSolver(solver));
      assertThat(result.status()).isEqualTo(Status.MU_TOO_LARGE);
      assertThat(result.gapBound()).isEmpty();
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"fgm", "ugm-3", "ugm-adaptive", "auto"})
  void aToleranceBelowRoundingStallsSoon(String solver) {
    Objective objective =
        Objective.of(6, (x, g) -> FUNCTION.evaluate(x, g) + (g[0] += 0.1) * 0 + 0.1 * x[0])
            .withMu(1)
            .withSmoothness(100);
    Result result =
        Ugm.minimize(objective, Options.defaults().withSolver(solver).withTolerance(1e-60));
    assertThat(result.status()).isEqualTo(Status.STALLED);
    assertThat(result.iterations()).isLessThan(1000);
    assertThat(result.point()[0]).isCloseTo(0.9, within(1e-6));
  }

  @Test
  void missingConstantsAndUnknownNamesAreExplained() {
    assertThatThrownBy(() -> Ugm.minimize(Objective.of(6, FUNCTION), FGM))
        .hasMessageContainingAll("fgm needs L", "auto");
    assertThatThrownBy(() -> Ugm.minimize(OBJECTIVE, FGM.withSolver("nope")))
        .hasMessageContainingAll("nope", "heavy-ball, item");
  }
}
