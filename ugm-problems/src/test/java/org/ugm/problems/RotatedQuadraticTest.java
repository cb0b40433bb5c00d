package org.ugm.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ugm.api.InputException;
import org.ugm.api.Objective;
import org.ugm.api.Options;
import org.ugm.api.Result;
import org.ugm.api.Status;
import org.ugm.core.Ugm;

class RotatedQuadraticTest {
  private static Objective quadratic(String basis, int size) {
    return Fixtures.problem("quadratic", Map.of("basis", basis, "n", size, "seed", 4));
  }

  /** A method that treats all axes alike cannot tell the two apart, unless the spectra differ. */
  @ParameterizedTest
  @ValueSource(ints = {2, 3, 7, 200})
  void fgmTakesTheSamePathInEitherBasis(int size) {
    Objective diagonal = quadratic("diagonal", size);
    Objective rotated = quadratic("rotated", size);
    Options options = Options.defaults().withSolver("fgm").withTolerance(0).withMaxIterations(40);
    Result expected = Ugm.minimize(diagonal, options);
    Result actual = Ugm.minimize(rotated, options);
    assertThat(actual.value()).isCloseTo(expected.value(), withinPercentage(1e-9));
    assertThat(rotated.gap(actual.point()).orElseThrow())
        .isCloseTo(diagonal.gap(expected.point()).orElseThrow(), withinPercentage(1e-7));
    assertThat(rotated.spectrum().orElseThrow()).isEqualTo(diagonal.spectrum().orElseThrow());
  }

  @Test
  void itsDiagonalDoesNotSolveIt() {
    assertThat(Ugm.minimize(quadratic("diagonal", 200)).work().products()).isLessThan(10);
    Objective rotated = quadratic("rotated", 200);
    Result result = Ugm.minimize(rotated);
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.work().products()).isGreaterThan(30);
    assertThat(rotated.gap(result.point()).orElseThrow())
        .isLessThanOrEqualTo(result.gapBound().orElseThrow());
  }

  @Test
  void itIsRefusedWhereRoundingWouldChangeMu() {
    assertThatThrownBy(() -> Fixtures.problem("quadratic", Map.of("basis", "rotated", "L", 1e14)))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("L/mu must be at most");
  }
}
