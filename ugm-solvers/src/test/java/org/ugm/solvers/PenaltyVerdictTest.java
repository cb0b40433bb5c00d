package org.ugm.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ugm.api.FunctionObjective;
import org.ugm.api.Objective;
import org.ugm.api.Options;
import org.ugm.api.Result;
import org.ugm.api.SmoothFunction;
import org.ugm.api.Status;
import org.ugm.core.Ugm;

/** Faulty and awkward functions with a penalty get honest statuses. */
class PenaltyVerdictTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;
  private static final String[] SOLVERS = {"auto", "gd", "fgm", "ugm-adaptive"};

  private static FunctionObjective above(double bound, SmoothFunction function, double... start) {
    double[] lower = new double[start.length];
    double[] upper = new double[start.length];
    Arrays.fill(lower, bound);
    Arrays.fill(upper, INFINITY);
    return Objective.of(
            start.length,
            (x, g) -> {
              assertThat(Arrays.stream(x).allMatch(u -> u >= bound)).isTrue();
              return function.evaluate(x, g);
            })
        .withBounds(lower, upper)
        .withStart(start);
  }

  @Test
  void aFlippedGradientCannotHoldACoordinateOnItsBound() {
    FunctionObjective flipped =
        above(
            0,
            (x, g) -> {
              g[0] = -2 * (x[0] - 1);
              return (x[0] - 1) * (x[0] - 1);
            },
            0);
    assertThat(Ugm.minimize(flipped).status()).isEqualTo(Status.WRONG_GRADIENT);
    assertThat(Ugm.minimize(flipped.withMu(2)).gapBound()).isEmpty();
  }

  @ParameterizedTest
  @EnumSource
  void aForgottenTermIsCaughtUnlessItIsHarmless(Planted.Kind kind) {
    for (int seed = 0; seed < 60; seed++) {
      double width = Math.pow(10, 6 * (seed % 3 - 1));
      Planted problem = new Planted(kind, seed, 10, 1, width);
      int place = seed % problem.start.length;
      double error = (seed % 2 == 0 ? 1 : -1) / width;
      Result result =
          Ugm.minimize(
              problem
                  .around(
                      Objective.of(
                          problem.start.length,
                          (x, g) -> {
                            double value = problem.evaluate(x, g);
                            g[place] += error;
                            return value;
                          }))
                  .withMu(problem.mu));
      if (result.status() != Status.WRONG_GRADIENT) {
        assertThat(problem.gap(result.point()))
            .as("seed " + seed + ", " + result)
            .isLessThanOrEqualTo(result.gapBound().orElseThrow() + 1e-14);
      }
      assertThat(problem.strays).isZero();
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"L1", "GROUPS", "BALL"})
  void falseConstantsAreNamed(Planted.Kind kind) {
    for (int seed = 0; seed < 10; seed++) {
      Planted problem = new Planted(kind, seed, 100, 1, 1);
      Result result = Ugm.minimize(problem.objective().withMu(problem.smoothness));
      assertThat(result.status()).isEqualTo(Status.MU_TOO_LARGE);
      assertThat(result.gapBound()).isEmpty();
      for (String solver : List.of("gd", "fgm")) {
        assertThat(
                Ugm.minimize(
                        problem.objective().withSmoothness(problem.mu / 4),
                        Options.defaults().withSolver(solver))
                    .status())
            .isEqualTo(Status.L_TOO_SMALL);
      }
    }
  }

  @Test
  void aCertificateDoesNotRestOnL() {
    for (int seed = 0; seed < 10; seed++) {
      Planted problem = new Planted(Planted.Kind.GROUPS, seed, 100, 1, 1);
      // A step this short leaves x where it is, so its gradient mapping is zero.
      Result result =
          Ugm.minimize(
              problem.objective().withMu(problem.mu).withSmoothness(1e30),
              Options.defaults().withSolver("gd"));
      assertThat(result.status()).isEqualTo(Status.STALLED);
      assertThat(result.gapBound().orElse(INFINITY)).isGreaterThan(problem.gap(result.point()));
    }
  }

  @Test
  void anEndlessSlopeDiverges() {
    SmoothFunction slope =
        (x, g) -> {
          g[0] = -2;
          g[1] = 2 * x[1] + 1;
          return -2 * x[0] + x[1] * x[1] + x[1];
        };
    assertThat(Ugm.minimize(above(0, slope, 1, 1)).status()).isEqualTo(Status.DIVERGED);
    assertThat(Ugm.minimize(above(0, slope, 1, 1).withL1(1.9)).status()).isEqualTo(Status.DIVERGED);
    assertThat(Ugm.minimize(above(0, slope, 1, 1).withL1(2.1)).point()).containsExactly(0, 0);
  }

  @Test
  void aLinearFunctionEndsAtACornerHoweverFar() {
    Result result =
        Ugm.minimize(
            above(
                -1e12,
                (x, g) -> {
                  g[0] = 1e-3;
                  g[1] = 5;
                  return 1e-3 * x[0] + 5 * x[1];
                },
                0,
                0));
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.point()).containsExactly(-1e12, -1e12);
  }

  @Test
  void aWallOfNaNWithinTheBoundsIsReported() {
    assertThat(
            Ugm.minimize(
                    above(
                        0,
                        (x, g) -> {
                          g[0] = 2 * (x[0] - 5);
                          return x[0] > 2 ? Double.NaN : (x[0] - 5) * (x[0] - 5);
                        },
                        1))
                .status())
        .isEqualTo(Status.NOT_FINITE);
  }

  @Test
  void aGradientThatIsInfiniteOnTheBoundIsKeptClearOf() {
    Result result =
        Ugm.minimize(
            above(
                0,
                (x, g) -> {
                  Arrays.setAll(g, i -> Math.log(x[i]) + 1 + 4 * i);
                  return IntStream.range(0, x.length)
                      .mapToDouble(i -> x[i] == 0 ? 0 : x[i] * (Math.log(x[i]) + 4 * i))
                      .sum();
                },
                3,
                3,
                3));
    assertThat(result.status()).as(result.toString()).isEqualTo(Status.CONVERGED);
    assertThat(result.point())
        .containsExactly(new double[] {Math.exp(-1), Math.exp(-5), Math.exp(-9)}, within(1e-7));
  }

  @Test
  void overflowInATrialIsSurvived() {
    Objective counts =
        Objective.of(
                1,
                (x, g) -> {
                  g[0] = 1e4 * (Math.exp(1e4 * x[0]) - 50);
                  return Math.exp(1e4 * x[0]) - 50e4 * x[0];
                })
            .withL1(1e4);
    for (String solver : List.of("auto", "ugm-adaptive")) {
      Result result = Ugm.minimize(counts, Options.defaults().withSolver(solver));
      assertThat(result.status()).isEqualTo(Status.CONVERGED);
      assertThat(result.point()[0]).isCloseTo(Math.log(49) / 1e4, within(1e-11));
    }
  }

  @Test
  void aKinkOfTheFunctionItselfIsNoSuccess() {
    Result result =
        Ugm.minimize(
            above(
                -10,
                (x, g) -> {
                  double side = Math.signum(x[0] - x[1] * x[1]);
                  g[0] = 100 * side;
                  g[1] = -200 * side * x[1] + 2 * (x[1] - 3);
                  return 100 * Math.abs(x[0] - x[1] * x[1]) + (x[1] - 3) * (x[1] - 3);
                },
                1,
                -2),
            Options.defaults().withMaxEvaluations(20_000));
    assertThat(result.status() != Status.CONVERGED || result.value() < 1e-8)
        .as(result.toString())
        .isTrue();
  }

  @Test
  void valuesThatHaveCancelledDoNotStopTheRun() {
    for (int seed = 0; seed < 40; seed++) {
      Planted problem = new Planted(Planted.Kind.BOUNDS, seed, 1e6, 1, 1);
      Result result =
          Ugm.minimize(
              problem
                  .around(
                      Objective.of(
                          problem.start.length, (x, g) -> (problem.evaluate(x, g) + 1e4) - 1e4))
                  .withMu(problem.mu),
              Options.defaults().withTolerance(1e-10).withMaxEvaluations(3000));
      assertThat(result.status()).as("seed " + seed + ", " + result).isEqualTo(Status.CONVERGED);
    }
  }

  @Test
  void aRunThatIsCutShortReturnsAPointInTheDomainWithItsValue() {
    for (String solver : SOLVERS) {
      for (int limit = 1; limit < 9; limit++) {
        Planted problem = new Planted(Planted.Kind.BOTH, 5, 1e3, 1, 1);
        Result result =
            Ugm.minimize(
                problem.objective().withMu(problem.mu).withSmoothness(problem.smoothness),
                Options.defaults().withSolver(solver).withMaxEvaluations(limit).withTrace(true));
        assertThat(result.status()).isEqualTo(Status.MAX_EVALUATIONS);
        assertThat(problem.calls).isLessThanOrEqualTo(limit);
        assertThat(result.value())
            .isCloseTo(
                problem.gap(result.point()) + problem.penalty.value(problem.minimiser),
                within(1e-10))
            .isEqualTo(result.trace().get(result.iterations()).value());
        assertThat(result.gapBound().orElseThrow()).isGreaterThan(problem.gap(result.point()));
      }
    }
  }

  @Test
  void aTargetIsAValueOfTheWhole() {
    Planted problem = new Planted(Planted.Kind.L1, 2, 100, 1, 1);
    double least = problem.penalty.value(problem.minimiser);
    Result result = Ugm.minimize(problem.objective(), Options.defaults().withTarget(least + 1e-3));
    assertThat(result.status()).isEqualTo(Status.TARGET_REACHED);
    assertThat(problem.gap(result.point())).isLessThanOrEqualTo(1e-3);
  }

  @Test
  void aPointThatIsFixedWholeIsItsOwnMinimum() {
    Result result =
        Ugm.minimize(
            Objective.ofValues(1, x -> x[0] == 2 ? 7 : Double.NaN)
                .withBounds(new double[] {2}, new double[] {2}));
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.value()).isEqualTo(7);
  }
}
