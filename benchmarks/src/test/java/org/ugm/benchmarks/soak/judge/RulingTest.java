package org.ugm.benchmarks.soak.judge;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalDouble;
import org.apache.commons.numbers.core.DD;
import org.junit.jupiter.api.Test;

class RulingTest {
  // F = (w − 3)²/2 + w², which is 3 at its minimiser 1, and 4.5 at 2.
  private static final Reference RIDGE =
      new LinearReference(
          new SquaredLoss(),
          new double[][] {{1}},
          new double[] {3},
          RowWeights.of(new double[] {1}),
          false,
          2);

  @Test
  void aTrueCertificatePasses() {
    Ruling ruling = Ruling.on(claim(2, "converged", 4.5, 1.5 + 1e-15, 2), RIDGE);
    assertThat(ruling.failures()).isEmpty();
    assertThat(ruling.undecided()).isFalse();
  }

  @Test
  void aBoundJustBelowTheGapFailsWhateverTheStatus() {
    assertThat(Ruling.on(claim(2, "max_iterations", 4.5, 1.5 - 1e-15, 0), RIDGE).failures())
        .containsExactly(Failure.FALSE_CERTIFICATE);
  }

  @Test
  void aBoundAtAPointThatIsNotFiniteFails() {
    assertThat(Ruling.on(claim(Double.NaN, "stalled", 4.5, 10, 0), RIDGE).failures())
        .containsExactly(Failure.FALSE_CERTIFICATE);
  }

  @Test
  void convergenceAboveTheToleranceFails() {
    assertThat(Ruling.on(claim(2, "converged", 4.5, 2, 1), RIDGE).failures())
        .containsExactly(Failure.FALSE_CONVERGENCE);
  }

  @Test
  void aTrueBoundBelowHalfAnUlpFails() {
    assertThat(Ruling.on(claim(1, "converged", 3, 1e-16, 1), RIDGE).failures())
        .containsExactly(Failure.BOUND_FINER_THAN_ROUNDING);
    assertThat(Ruling.on(claim(1, "converged", 3, Math.ulp(3.0) / 2, 1), RIDGE).failures())
        .isEmpty();
  }

  @Test
  void aWrongValueFails() {
    assertThat(Ruling.on(claim(1, "converged", 3 + 1e-9, 1e-10, 1), RIDGE).failures())
        .containsExactly(Failure.WRONG_VALUE);
  }

  @Test
  void anAccusationFails() {
    Claim accusation = new Claim(new double[] {2}, "mu_too_large", 4.5, OptionalDouble.empty(), 1);
    assertThat(Ruling.on(accusation, RIDGE).failures()).containsExactly(Failure.FALSE_ACCUSATION);
  }

  @Test
  void aBoundInsideTheEnclosureIsUndecided() {
    Ruling ruling =
        Ruling.on(claim(2, "stalled", 4.5, 1.5, 0), point -> new Truth(DD.of(4.5), 1, 2));
    assertThat(ruling.failures()).isEmpty();
    assertThat(ruling.undecided()).isTrue();
  }

  private static Claim claim(
      double at, String status, double value, double bound, double tolerance) {
    return new Claim(new double[] {at}, status, value, OptionalDouble.of(bound), tolerance);
  }
}
