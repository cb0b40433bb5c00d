package org.ugm.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ugm.api.Certificate;
import org.ugm.api.Curvature;
import org.ugm.api.Objective;
import org.ugm.api.Options;
import org.ugm.api.Oracle;
import org.ugm.api.PenaltyFunction;
import org.ugm.api.Point;
import org.ugm.api.Result;
import org.ugm.api.SeparablePenalty;
import org.ugm.api.Status;
import org.ugm.api.Work;
import org.ugm.core.Ugm;

/**
 * An oracle with a duality gap and a proximal Newton step: the lasso on ‖x − c‖²/2, with weight 1.
 */
class DualityGapTest {
  private static final double[] CENTRE = {3, -0.5, -2.1, 0.25};
  private static final double[] MINIMISER = {2, 0, -2.1 + 1, 0};
  private static final SeparablePenalty L1 = SeparablePenalty.zero(4).withL1(1);

  private static class Lasso implements Oracle {
    int evaluations;
    int proofs;
    double[] last = {};

    @Override
    public double evaluate(Point x, Point gradient) {
      evaluations++;
      last = x.coordinates().clone();
      Arrays.setAll(gradient.overwrite(), i -> last[i] - CENTRE[i]);
      return value(last);
    }

    static double value(double[] x) {
      return IntStream.range(0, 4).mapToDouble(i -> Math.pow(x[i] - CENTRE[i], 2) / 2).sum();
    }

    double gap(double[] x) {
      double dual = 0;
      for (int i = 0; i < 4; i++) {
        double residual = Math.max(-1, Math.min(1, x[i] - CENTRE[i]));
        dual -= residual * (residual / 2 + CENTRE[i]);
      }
      return value(x) + L1.value(x) - dual;
    }

    double[] newton() {
      return MINIMISER;
    }

    @Override
    public OptionalDouble estimateGap(Point x) {
      assertThat(x.coordinates()).isEqualTo(last);
      return OptionalDouble.of(gap(last));
    }

    @Override
    public Optional<Certificate> certify(Point x, Point gradient, double goal) {
      proofs++;
      return Optional.of(new Certificate(value(x.coordinates()), gap(x.coordinates()), 0));
    }

    @Override
    public Optional<Curvature> curvature(Point x) {
      return Optional.of(
          new Curvature() {
            @Override
            public double gradientCost() {
              return 4;
            }

            @Override
            public boolean proximalNewton(double[] result) {
              System.arraycopy(newton(), 0, result, 0, 4);
              return true;
            }
          });
    }

    @Override
    public Work work() {
      return new Work(evaluations, 0, 0, 0, 0, 0);
    }

    Result solve(Options options) {
      return Ugm.minimize(
          new Objective() {
            @Override
            public int dimension() {
              return 4;
            }

            @Override
            public Oracle open(Options ignored) {
              return Lasso.this;
            }

            @Override
            public OptionalDouble smoothness() {
              return OptionalDouble.of(3);
            }

            @Override
            public Optional<PenaltyFunction> penalty() {
              return Optional.of(L1);
            }
          },
          options);
    }
  }

  @Test
  void aNewtonStepCostsOneEvaluationAndOneProof() {
    Lasso lasso = new Lasso();
    Result result = lasso.solve(Options.defaults().withStart(0.1, 0.7, 1e9, -0.3));
    assertThat(result.point()).isEqualTo(MINIMISER);
    assertThat(result.value()).isEqualTo(Lasso.value(MINIMISER) + L1.value(MINIMISER));
    assertThat(result.gapBound().orElseThrow()).isBetween(Math.ulp(result.value()), 1e-14);
    assertThat(List.of(lasso.evaluations, lasso.proofs)).containsExactly(2, 1);
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e300, -5, Double.NaN})
  void aBadNewtonStepIsSurvived(double coordinate) {
    Lasso lasso =
        new Lasso() {
          @Override
          double[] newton() {
            return new double[] {coordinate, coordinate, coordinate, coordinate};
          }
        };
    assertThat(lasso.solve(Options.defaults()).gapBound().orElseThrow()).isLessThan(1e-8);
  }

  @ParameterizedTest
  @ValueSource(strings = {"gd", "fgm", "ugm-adaptive"})
  void otherSolversAreCertifiedWithoutMu(String solver) {
    Lasso lasso = new Lasso();
    assertThat(lasso.solve(Options.defaults().withSolver(solver)).message())
        .contains("certified gap")
        .doesNotContain("no certificate");
    assertThat(lasso.proofs).isOne();
  }

  @Test
  void everyEndReportsTheGap() {
    Options gd = Options.defaults().withSolver("gd");
    for (Options options :
        List.of(
            gd.withMaxIterations(2),
            gd.withSolver("fgm").withMaxEvaluations(4),
            gd.withTolerance(1e-30))) {
      Lasso lasso = new Lasso();
      Result result = lasso.solve(options);
      assertThat(result.status().isSuccess()).isFalse();
      assertThat(result.gapBound().orElseThrow())
          .isCloseTo(lasso.gap(result.point()), within(1e-14));
    }
  }

  @Test
  void anInfiniteGapLeavesStationarity() {
    Result result =
        new Lasso() {
          @Override
          double gap(double[] x) {
            return Double.POSITIVE_INFINITY;
          }
        }.solve(Options.defaults());
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.message()).contains("no certificate");
    assertThat(result.point()).isEqualTo(MINIMISER);
  }
}
