package org.ugm.solvers;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ugm.api.Objective;
import org.ugm.api.Options;
import org.ugm.api.Result;
import org.ugm.api.SeparablePenalty;
import org.ugm.core.Ugm;

/** Problems with more variables than a dense model would hold. */
class ManyBoundsTest {
  private static final int SIZE = 200;

  /** A string that a load presses on a floor. */
  private static double string(double[] x, double[] gradient) {
    double value = 0;
    for (int i = 0; i <= SIZE; i++) {
      double stretch = (i < SIZE ? x[i] : 0) - (i > 0 ? x[i - 1] : 0);
      value += stretch * stretch / 2;
      if (i > 0) {
        gradient[i - 1] -= stretch;
      }
      if (i < SIZE) {
        gradient[i] += stretch + 1e-3;
        value += 1e-3 * x[i];
      }
    }
    return value;
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 1e-4})
  void anObstacleProblemAgreesWithGaussSeidelInFarFewerCallsThanFgm(double ridge) {
    double l1 = 2e-4;
    double[] expected = new double[SIZE];
    for (int sweep = 0; sweep < 40_000; sweep++) {
      for (int i = 0; i < SIZE; i++) {
        double pull = (i > 0 ? expected[i - 1] : 0) + (i < SIZE - 1 ? expected[i + 1] : 0) - 1e-3;
        expected[i] = Math.max(-1, (pull + l1) / (2 + ridge));
      }
    }
    Objective objective =
        Objective.of(SIZE, ManyBoundsTest::string)
            .withSmoothness(4)
            .withMu(2 - 2 * Math.cos(Math.PI / (SIZE + 1)))
            .withPenalty(SeparablePenalty.zero(SIZE).withBounds(-1, 1).withL1(l1).withRidge(ridge));
    Options options = Options.defaults().withTolerance(1e-14);
    Result result = Ugm.minimize(objective, options);
    assertThat(result.point()).containsExactly(expected, within(1e-5));
    assertThat(result.point()[SIZE / 2]).isEqualTo(-1);
    assertThat(2 * result.work().gradients())
        .isLessThan(Ugm.minimize(objective, options.withSolver("fgm")).work().gradients());
  }
}
