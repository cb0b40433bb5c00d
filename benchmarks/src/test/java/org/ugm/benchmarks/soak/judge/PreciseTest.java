package org.ugm.benchmarks.soak.judge;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.math.MathContext;
import org.apache.commons.numbers.core.DD;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PreciseTest {
  // Enough for the cancellation in the series of exp(−600).
  private static final MathContext DIGITS = new MathContext(700);

  @ParameterizedTest
  @ValueSource(doubles = {-600, -37.3, -1, -0.34, -1e-9, 1e-25, 0.35, 0.7, 30})
  void exponentialsAgreeWithTheSeries(double x) {
    BigDecimal expm1 = seriesExpm1(new BigDecimal(x));
    assertClose(Precise.expm1(DD.of(x)).bigDecimalValue(), expm1);
    assertClose(Precise.exp(DD.of(x)).bigDecimalValue(), expm1.add(BigDecimal.ONE));
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-200, 1e-17, 1e-5, 0.4, 1, 3})
  void theSeriesUndoesLog1p(double x) {
    assertClose(seriesExpm1(Precise.log1p(DD.of(x)).bigDecimalValue()), new BigDecimal(x));
  }

  private static BigDecimal seriesExpm1(BigDecimal x) {
    BigDecimal term = x;
    BigDecimal sum = x;
    for (int n = 2; n < 100 + 4 * Math.abs(x.doubleValue()); n++) {
      term = term.multiply(x).divide(BigDecimal.valueOf(n), DIGITS);
      sum = sum.add(term, DIGITS);
    }
    return sum;
  }

  private static void assertClose(BigDecimal actual, BigDecimal expected) {
    assertThat(actual.subtract(expected).divide(expected, DIGITS).abs().doubleValue())
        .isLessThan(Precise.ROUNDING / 10);
  }
}
