package org.ugm.experiments.run;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/**
 * Chooses the iterates that a curve keeps. A fixed stride would show one phase of a periodic
 * quantity as if it were constant, so each stretch between two stops also gives its extremes.
 */
final class Thinning {
  // A stop for every two or three pixels of a plot.
  private static final int EVEN_STRETCHES = 150;
  // These fill the left of a logarithmic axis.
  private static final int EARLY_STRETCHES = 40;

  private Thinning() {}

  /** Ascending iterations from 0 to the last. Only finite values count as extremes. */
  static IntStream sample(int last, List<IntToDoubleFunction> quantities) {
    int[] stops = stops(last);
    IntStream.Builder kept = IntStream.builder().add(0);
    for (int i = 1; i < stops.length; i++) {
      kept.add(stops[i]);
      for (IntToDoubleFunction quantity : quantities) {
        kept.add(greatest(stops[i - 1], stops[i], quantity));
        kept.add(greatest(stops[i - 1], stops[i], k -> -quantity.applyAsDouble(k)));
      }
    }
    return kept.build().distinct().sorted();
  }

  private static int[] stops(int last) {
    IntStream even =
        IntStream.rangeClosed(0, EVEN_STRETCHES).map(i -> (int) ((long) last * i / EVEN_STRETCHES));
    IntStream early =
        IntStream.rangeClosed(0, EARLY_STRETCHES)
            .map(i -> Math.min(last, (int) Math.pow(last, (double) i / EARLY_STRETCHES)));
    return IntStream.concat(even, early).distinct().sorted().toArray();
  }

  /** Ties go to the start, which is kept anyway. */
  private static int greatest(int from, int to, IntToDoubleFunction quantity) {
    int best = from;
    double most = Double.NEGATIVE_INFINITY;
    for (int k = from; k <= to; k++) {
      double value = quantity.applyAsDouble(k);
      if (Double.isFinite(value) && value > most) {
        best = k;
        most = value;
      }
    }
    return best;
  }
}
