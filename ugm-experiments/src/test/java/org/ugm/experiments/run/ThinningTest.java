package org.ugm.experiments.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ThinningTest {
  // The stride is then 60, which each period divides.
  private static final int LAST = 9000;

  @ParameterizedTest
  @ValueSource(ints = {2, 3, 20, 60})
  void everyStretchKeepsBothEndsOfAPeriod(int period) {
    IntToDoubleFunction theta = k -> (k + 1) % period;
    int[] kept = Thinning.sample(LAST, List.of(theta)).toArray();
    for (int from = 0; from < LAST; from += 60) {
      int start = from;
      assertThat(
              IntStream.of(kept)
                  .filter(k -> k >= start && k <= start + 60)
                  .mapToDouble(theta)
                  .toArray())
          .contains(0, period - 1);
    }
    assertThat(kept).isSorted().startsWith(0).endsWith(LAST).hasSizeLessThan(3 * 190);
  }

  @Test
  void steadyQuantitiesAddNoIterates() {
    assertThat(Thinning.sample(LAST, List.of(k -> 7, k -> -k, k -> Double.NaN)).toArray())
        .isEqualTo(Thinning.sample(LAST, List.of()).toArray());
  }

  @Test
  void anInfiniteValueHidesNoFinitePeak() {
    IntToDoubleFunction theta = k -> k == 8001 ? 5 : k % 2 == 0 ? Double.POSITIVE_INFINITY : 1;
    assertThat(Thinning.sample(LAST, List.of(theta)).toArray()).contains(8001);
  }
}
