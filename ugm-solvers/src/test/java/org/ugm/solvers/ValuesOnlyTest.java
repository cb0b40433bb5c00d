package org.ugm.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.concurrent.atomic.AtomicLong;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ugm.api.Objective;
import org.ugm.api.Options;
import org.ugm.api.Result;
import org.ugm.api.Status;
import org.ugm.core.Ugm;

class ValuesOnlyTest {
  private static double rosenbrock(double[] x) {
    return Math.pow(1 - x[0], 2) + 100 * Math.pow(x[1] - x[0] * x[0], 2);
  }

  @ParameterizedTest
  @ValueSource(strings = {"auto", "fgm"})
  void thereIsNoCertificateEvenWithMu(String solver) {
    Result result =
        Ugm.minimize(
            Objective.ofValues(4, x -> Functions.logCosh(4, 50).evaluate(x, new double[4]))
                .withMu(1)
                .withSmoothness(50),
            Options.defaults().withSolver(solver));
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.point()).containsExactly(new double[] {1, 1, 1, 1}, within(1e-7));
    assertThat(result.gapBound()).isEmpty();
    assertThat(result.message()).contains("no certificate", "approximate");
  }

  @Test
  void theStepSuitsTheFunctionAndNotTheCoordinate() {
    assertThat(
            Ugm.minimize(Objective.ofValues(1, x -> Math.pow(x[0] - 1, 2)).withStart(1e-30))
                .point()[0])
        .isCloseTo(1, within(1e-7));
    assertThat(Ugm.minimize(Objective.ofValues(1, x -> 1e12 + Math.pow(x[0] - 1, 2))).point()[0])
        .isCloseTo(1, within(0.02));
    assertThat(
            Ugm.minimize(
                    Objective.ofValues(1, x -> Math.exp(x[0] - 1e6) - (x[0] - 1e6))
                        .withStart(1e6 + 3))
                .point()[0])
        .isCloseTo(1e6, within(1e-6));
    assertThat(Ugm.minimize(Objective.ofValues(2, x -> Math.cosh(x[0] - 1))).point())
        .containsExactly(new double[] {1, 0}, within(1e-7));
  }

  @Test
  void everyCallIsCountedAndLimited() {
    for (int limit = 5; limit < 200; limit += 7) {
      AtomicLong calls = new AtomicLong();
      Result result =
          Ugm.minimize(
              Objective.ofValues(2, x -> rosenbrock(x) + 0 * calls.incrementAndGet())
                  .withStart(-1.2, 1),
              Options.defaults().withMaxEvaluations(limit));
      assertThat(result.status()).isEqualTo(Status.MAX_EVALUATIONS);
      assertThat(calls.get())
          .isLessThanOrEqualTo(limit)
          .isEqualTo(result.work().gradients() + result.work().lineSearchTrials());
    }
  }
}
