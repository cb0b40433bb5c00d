package org.ugm.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Optional;
import java.util.Random;
import java.util.concurrent.atomic.AtomicLong;
import java.util.function.DoubleUnaryOperator;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ugm.api.Curvature;
import org.ugm.api.FunctionObjective;
import org.ugm.api.Objective;
import org.ugm.api.Options;
import org.ugm.api.Oracle;
import org.ugm.api.Point;
import org.ugm.api.Result;
import org.ugm.api.Status;
import org.ugm.api.Work;
import org.ugm.core.Ugm;

/** What a run claims about functions that are hard, wrong or have no minimum. */
class VerdictTest {
  private static FunctionObjective curve(DoubleUnaryOperator value, DoubleUnaryOperator slope) {
    return Objective.of(
        1,
        (x, g) -> {
          g[0] = slope.applyAsDouble(x[0]);
          return value.applyAsDouble(x[0]);
        });
  }

  private static FunctionObjective cosh() {
    return curve(x -> Math.cosh(x - 3), x -> Math.sinh(x - 3));
  }

  @ParameterizedTest
  @ValueSource(doubles = {60, 400, 700})
  void aSteepStartIsNoExcuseToStopEarly(double start) {
    for (FunctionObjective objective : new FunctionObjective[] {cosh(), cosh().withMu(1)}) {
      Result result = Ugm.minimize(objective.withStart(start));
      assertThat(result.status()).isEqualTo(Status.CONVERGED);
      assertThat(result.value()).isCloseTo(1, within(1e-8));
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1e-12, 1e12})
  void aStartAtTheMinimumIsAcceptedAtOnce(double scale) {
    Result result =
        Ugm.minimize(
            curve(
                    x -> scale * ((x - 0.1) * (x - 0.1) + (x - 0.7) * (x - 0.7)),
                    x -> scale * (2 * (x - 0.1) + 2 * (x - 0.7)))
                .withStart(0.4));
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.work().gradients()).isLessThan(scale > 1 ? 13 : 4);
    assertThat(result.message()).contains(scale > 1 ? "no decrease left" : "gradient norm fell");
  }

  @ParameterizedTest
  @CsvSource({"0,1e-2", "3,1e-2", "60,1e-2", "0,1e-6"})
  void aForgottenTermIsFoundSoon(double start, double weight) {
    Result result =
        Ugm.minimize(
            curve(x -> Math.cosh(x - 3) + weight * x * x, x -> Math.sinh(x - 3)).withStart(start));
    assertThat(result.status()).isEqualTo(Status.WRONG_GRADIENT);
    assertThat(result.work().gradients()).isLessThan(100);
  }

  @Test
  void offeringCurvatureDoesNotExemptAGradientFromItsCheck() {
    Objective plain = curve(x -> x * x + x, x -> 2 * x).withMu(2);
    Objective offering =
        new Objective() {
          @Override
          public int dimension() {
            return 1;
          }

          @Override
          public Oracle open(Options options) {
            Oracle inner = plain.open(options);
            return new Oracle() {
              @Override
              public double evaluate(Point x, Point gradient) {
                return inner.evaluate(x, gradient);
              }

              @Override
              public Work work() {
                return inner.work();
              }

              @Override
              public Optional<Curvature> curvature(Point x) {
                return Optional.of(() -> 1);
              }
            };
          }
        };
    assertThat(Ugm.minimize(offering).status()).isEqualTo(Status.WRONG_GRADIENT);
  }

  @Test
  void aFunctionWithoutAMinimumIsNamedSoon() {
    for (Objective bottomless :
        new Objective[] {
          curve(x -> -x, x -> -1),
          curve(x -> -1e-12 * x, x -> -1e-12),
          curve(x -> -x * x, x -> -2 * x).withStart(1),
          curve(x -> -Math.exp(x), x -> -Math.exp(x)),
          curve(x -> -Math.log(x), x -> -1 / x).withStart(1)
        }) {
      Result result = Ugm.minimize(bottomless);
      assertThat(result.status()).isEqualTo(Status.DIVERGED);
      assertThat(result.message()).contains("no minimum");
      assertThat(result.work().gradients()).isLessThan(500);
    }
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 0.3, 1.7, -40})
  void aRegionOfNanIsNotBlamedOnRounding(double start) {
    FunctionObjective walled =
        curve(x -> x > 2 ? Double.NaN : (x - 3) * (x - 3), x -> 2 * (x - 3)).withStart(start);
    for (Objective objective : new Objective[] {walled, walled.withMu(2)}) {
      Result result = Ugm.minimize(objective);
      assertThat(result.status()).isEqualTo(Status.NOT_FINITE);
      assertThat(result.message()).contains("NaN");
      assertThat(result.point()[0]).isCloseTo(2, within(1e-6));
    }
  }

  @ParameterizedTest
  @CsvSource({"auto,1e200", "auto,1e-200", "ugm-adaptive,1e200", "ugm-adaptive,1e-200"})
  void theSquareOfAGradientMayLeaveTheRangeOfDoubles(String solver, double scale) {
    Result result =
        Ugm.minimize(
            curve(x -> scale * Math.cosh(x - 3), x -> scale * Math.sinh(x - 3)),
            Options.defaults().withSolver(solver));
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.point()[0]).isCloseTo(3, within(1e-6));
  }

  @Test
  void aKinkIsNeitherASuccessNorAWrongGradient() {
    Result result =
        Ugm.minimize(
            (x, g) -> {
              double side = Math.signum(x[1] - x[0] * x[0]);
              g[0] = 2 * (x[0] - 1) - 200 * side * x[0];
              g[1] = 100 * side;
              return Math.pow(x[0] - 1, 2) + 100 * Math.abs(x[1] - x[0] * x[0]);
            },
            new double[] {-1.2, 1});
    assertThat(result.status()).isEqualTo(Status.STALLED);
    assertThat(result.message()).contains("not smooth");
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "ugm-adaptive"})
  void coarseValuesAreNotTakenForAWrongGradient(String solver) {
    for (Objective coarse :
        new Objective[] {
          curve(x -> (float) Math.cosh(x - 3), x -> (float) Math.sinh(x - 3)),
          curve(x -> (1e10 + Math.cosh(x - 3)) - 1e10, x -> Math.sinh(x - 3))
        }) {
      Result result = Ugm.minimize(coarse, Options.defaults().withSolver(solver));
      assertThat(result.status()).isEqualTo(Status.CONVERGED);
      assertThat(result.point()[0]).isCloseTo(3, within(2e-3));
    }
  }

  @Test
  void aLossThatVanishesAtInfinityIsNotAccusedOnceItsValuesRoundToZero() {
    for (double ridge : new double[] {0, 1e-20}) {
      Result result =
          Ugm.minimize(
              curve(
                  x -> Math.log(1 + Math.exp(-x)) + ridge * x * x / 2,
                  x -> ridge * x - 1 / (1 + Math.exp(x))));
      assertThat(result.status()).as(result.message()).isNotEqualTo(Status.WRONG_GRADIENT);
      assertThat(result.value()).isLessThan(1e-15);
    }
  }

  @Test
  void aWellIsNotSteppedOver() {
    Result result =
        Ugm.minimize(curve(x -> 1 - Math.exp(-x * x), x -> 2 * x * Math.exp(-x * x)).withStart(6));
    assertThat(result.point()[0]).isCloseTo(0, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 3, 4, 6})
  void anEndlessValleyIsNoMinimum(int c) {
    Result result =
        Ugm.minimize(
            (x, g) -> {
              double across = x[0] - c * x[1];
              g[0] = 2 * across - 1;
              g[1] = -2 * c * across;
              return across * across - x[0];
            },
            new double[] {1, 1});
    assertThat(result.status()).isEqualTo(Status.DIVERGED);
  }

  @Test
  void aForgottenEntryIsFoundBesideALargeConstant() {
    Objective objective =
        Objective.of(2, (x, g) -> 1e9 + (g[0] = 2 * (x[0] - 1)) * g[0] / 4 + Math.pow(x[1] - 3, 2));
    assertThat(Ugm.minimize(objective).status()).isEqualTo(Status.WRONG_GRADIENT);
  }

  @Test
  void variablesOfVeryDifferentScalesAreAllSolved() {
    int size = 60;
    Result result =
        Ugm.minimize(
            (x, g) -> {
              double value = 1;
              for (int i = 0; i < size; i++) {
                double scale = Math.pow(10, 6 - i / 4.0);
                value += Math.pow(scale * x[i] - 1, 2);
                g[i] = 2 * scale * (scale * x[i] - 1);
              }
              return value;
            },
            new double[size]);
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.value()).isCloseTo(1, within(1e-6));
    assertThat(result.work().gradients()).isLessThan(3000);
  }

  @Test
  void singlePrecisionDoesNotDisproveATrueMu() {
    Random random = new Random(1);
    for (int draw = 0; draw < 50; draw++) {
      double[] pulls = random.doubles(5, -3, 3).toArray();
      Objective objective =
          Objective.of(
                  5,
                  (x, g) -> {
                    float value = 0;
                    for (int i = 0; i < 5; i++) {
                      float u = (float) x[i];
                      g[i] = (1 + i) * u - (float) pulls[i];
                      value += (1 + i) * u * u / 2 - (float) pulls[i] * u;
                    }
                    return value;
                  })
              .withMu(1);
      assertThat(Ugm.minimize(objective, Options.defaults().withTolerance(1e-13)).status())
          .isIn(Status.CONVERGED, Status.STALLED);
    }
  }

  @Test
  void noBoundIsFinerThanTheRoundingOfTheValue() {
    Result result = Ugm.minimize(curve(x -> 1e12 + (x - 1) * (x - 1), x -> 2 * (x - 1)).withMu(2));
    assertThat(result.status()).isEqualTo(Status.STALLED);
    assertThat(result.message()).contains("below the rounding error");
    assertThat(result.gapBound().orElseThrow()).isBetween(Math.ulp(1e12), 1e-3);
    assertThat(result.point()[0]).isCloseTo(1, within(1e-4));
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "ugm-adaptive", "ugm-3"})
  void theLimitOnEvaluationsIsNeverPassed(String solver) {
    FunctionObjective objective = Functions.objective(6, 1e4, 1);
    for (int limit = 1; limit < 25; limit++) {
      AtomicLong calls = new AtomicLong();
      Result result =
          Ugm.minimize(
              Objective.of(
                      6,
                      (x, g) ->
                          Functions.logCosh(6, 1e4).evaluate(x, g) + 0 * calls.incrementAndGet())
                  .withMu(1)
                  .withSmoothness(1e4)
                  .withStart(objective.start()),
              Options.defaults().withSolver(solver).withMaxEvaluations(limit).withTrace(true));
      assertThat(result.status()).isEqualTo(Status.MAX_EVALUATIONS);
      assertThat(calls).hasValue(limit);
      assertThat(result.trace()).hasSize(result.iterations() + 1);
      assertThat(result.value())
          .isEqualTo(Functions.logCosh(6, 1e4).evaluate(result.point(), new double[6]));
    }
  }
}
