package org.ugm.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ugm.api.Objective;
import org.ugm.api.Options;
import org.ugm.api.Result;
import org.ugm.api.Status;
import org.ugm.core.Ugm;

/** A few plain cases. The soak under benchmarks/ judges very many, in higher precision. */
class CertificateTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(strings = {"auto", "ugm-3", "ugm-adaptive"})
  void aDistantStartLeavesNoTraceInTheAnswer(String solver) {
    Path file = Fixtures.write(folder, Fixtures.libsvm(1, 300, 40, 5, 1));
    Objective objective = Fixtures.problem("least-squares", Map.of("data", file, "lambda", 1e-3));
    double minimum = Ugm.minimize(objective, Options.defaults().withTolerance(1e-14)).value();
    double[] far = new double[40];
    Arrays.fill(far, 1e14);
    Result result = Ugm.minimize(objective, Options.defaults().withSolver(solver).withStart(far));
    double fresh =
        Ugm.minimize(objective, Options.defaults().withStart(result.point()).withMaxIterations(0))
            .value();
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.value()).isCloseTo(fresh, within(1e-14));
    assertThat(fresh - minimum).isLessThanOrEqualTo(result.gapBound().orElseThrow());
  }

  /** The worst case for a sum over so many rows would be far above the tolerance. */
  @Test
  void anUnscaledColumnOverManyRowsIsStillCertified() {
    Random random = new Random(1);
    double[][] rows = new double[60_000][];
    double[] labels = new double[rows.length];
    for (int i = 0; i < rows.length; i++) {
      rows[i] = new double[] {random.nextGaussian(), 1e6 * random.nextDouble()};
      labels[i] = rows[i][0] + rows[i][1] / 1e6 + random.nextGaussian() > 0 ? 1 : 0;
    }
    Result result = Trainer.defaults().fit(Dataset.of(rows, labels)).result();
    assertThat(result.status()).as(result.message()).isEqualTo(Status.CONVERGED);
  }

  @Test
  void theLimitOnEvaluationsCountsTrials() {
    Path file = Fixtures.write(folder, Fixtures.libsvm(1, 300, 40, 5, 1));
    Objective objective = Fixtures.problem("softmax", Map.of("data", file));
    for (int limit = 1; limit < 12; limit++) {
      Result result = Ugm.minimize(objective, Options.defaults().withMaxEvaluations(limit));
      assertThat(result.status()).isEqualTo(Status.MAX_EVALUATIONS);
      assertThat(result.work().gradients() + result.work().lineSearchTrials())
          .isBetween(limit - 1L, (long) limit);
    }
  }
}
