package org.ugm.core.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class FunctionsTest {
  @Test
  void expAndLog1pAreGoodToAFewUlps() {
    double[] sizes = new Random(1).doubles(4000, -40, 5.6).map(Math::exp).toArray();
    sizes[0] = 0;
    for (Kernels kernels : List.of(new SimdKernels(), new ScalarKernels())) {
      double[] exps = Arrays.stream(sizes).map(size -> -size).toArray();
      double[] logs = sizes.clone();
      kernels.exp(exps);
      kernels.log1p(logs);
      for (int i = 0; i < sizes.length; i++) {
        assertThat(exps[i]).isCloseTo(StrictMath.exp(-sizes[i]), within(3 * Math.ulp(exps[i])));
        assertThat(logs[i]).isCloseTo(StrictMath.log1p(sizes[i]), within(4 * Math.ulp(logs[i])));
      }
    }
  }

  @Test
  void expOfPositiveNumbersGrowsToInfinityAndKeepsNan() {
    double[] powers = {0.5, 30, 709, 711, 1500, 1e300, Double.POSITIVE_INFINITY, Double.NaN};
    double[] exps = powers.clone();
    new SimdKernels().exp(exps);
    for (int i = 0; i < 3; i++) {
      assertThat(exps[i]).isCloseTo(StrictMath.exp(powers[i]), within(3 * Math.ulp(exps[i])));
    }
    assertThat(Arrays.copyOfRange(exps, 3, 7)).containsOnly(Double.POSITIVE_INFINITY);
    assertThat(exps[7]).isNaN();
  }

  @Test
  void lanczosBoundsTheTopOfAKnownSpectrum() {
    int n = 200;
    Lanczos.Estimate top =
        Lanczos.largest(
            n,
            (v, out) ->
                Arrays.setAll(
                    out, i -> 2 * v[i] - (i > 0 ? v[i - 1] : 0) - (i < n - 1 ? v[i + 1] : 0)),
            1e-7,
            300);
    double exact = 2 + 2 * Math.cos(Math.PI / (n + 1));
    assertThat(top.upperBound()).isBetween(exact, exact * (1 + 1e-5));
  }

  @Test
  void choleskySolvesAndRefusesIndefiniteMatrices() {
    double[][] lower = {{4}, {2, 5}, {-2, 1, 6}};
    double[] vector = {2, 15, 18};
    assertThat(Cholesky.factor(lower)).isTrue();
    Cholesky.solve(lower, vector);
    assertThat(vector).containsExactly(new double[] {1, 2, 3}, within(1e-14));
    assertThat(Cholesky.factor(new double[][] {{1}, {2, 1}})).isFalse();
  }
}
