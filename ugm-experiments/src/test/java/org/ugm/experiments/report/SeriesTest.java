package org.ugm.experiments.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.ugm.experiments.run.Run;

class SeriesTest {
  /** θ is 1 at even iterations and 100 at odd ones, and every stride-th is kept. */
  private static Run alternating(int stride, int last) {
    List<Run.Iterate> curve =
        IntStream.iterate(0, k -> k <= last, k -> k + stride)
            .mapToObj(
                k ->
                    new Run.Iterate(
                        k, k, 0L, 0L, 0L, k, k, 1, 1, 1, k % 2 == 0 ? 1 : 100, 1, null, null))
            .toList();
    return new Run("", "", "", null, null, Map.of(), curve, Map.of(), List.of());
  }

  @Test
  void seedsThatWereThinnedDifferentlyKeepAnOscillation() {
    List<Run> runs = List.of(alternating(7, 700), alternating(11, 1100), alternating(5, 500));
    List<Series.Spot> spots =
        Series.over(runs, Run.Iterate::iteration, Run.Iterate::theta, Series.Ended.LEAVES);
    assertThat(spots)
        .hasSize(101)
        .allSatisfy(spot -> assertThat(spot.y()).isEqualTo(spot.x() % 2 == 0 ? 1 : 100));
  }
}
