package org.ugm.core.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SpansTest {
  // Long enough to be cut, and no multiple of a span or a vector.
  private static final int LENGTH = 300_007;

  private final double[] x = new Random(1).doubles(LENGTH, -1, 1).toArray();
  private final double[] y = new Random(2).doubles(LENGTH, -1, 1).toArray();

  @Test
  void aSumIsRightAndTheSameOnAnyThreads() {
    double alone = Vectors.dot(x, y);
    assertThat(alone)
        .isCloseTo(IntStream.range(0, LENGTH).mapToDouble(i -> x[i] * y[i]).sum(), within(1e-10));
    for (int threads : new int[] {1, 2, 3, 64}) {
      assertThat(Spans.onThreads(threads, LENGTH, () -> Vectors.dot(x, y))).isEqualTo(alone);
    }
  }

  @Test
  void eachElementIsWorkedOnOnce() {
    assertWrites(out -> Vectors.axpy(3, x, out), i -> y[i] + 3 * x[i]);
    assertWrites(out -> Vectors.combine(2, x, 5, out, out), i -> 2 * x[i] + 5 * y[i]);
    assertWrites(out -> Vectors.multiply(x, out, out), i -> x[i] * y[i]);
    assertWrites(out -> Vectors.scale(7, out, out), i -> 7 * y[i]);
    assertWrites(out -> Vectors.subtract(out, x, out), i -> y[i] - x[i]);
    assertWrites(out -> Vectors.copy(x, out), i -> x[i]);
  }

  @Test
  void aFusedLoopGivesWhatItsTwoPartsDo() {
    double[] apart = y.clone();
    Vectors.axpy(3, x, apart);
    assertThat(Spans.onThreads(2, LENGTH, () -> Vectors.axpyDot(3, x, y, x)))
        .isEqualTo(Vectors.dot(apart, x));
    assertThat(Arrays.mismatch(y, apart)).isEqualTo(-1);
  }

  @Test
  void onlyALongLoopWithinARunLeavesItsThread() {
    assertThat(Spans.onThreads(3, LENGTH, () -> threadsOfALoop(LENGTH))).hasSize(3);
    assertThat(Spans.onThreads(3, LENGTH, () -> threadsOfALoop(1000))).hasSize(1);
    assertThat(threadsOfALoop(LENGTH)).containsExactly(Thread.currentThread());
  }

  private static Set<Thread> threadsOfALoop(int length) {
    Set<Thread> threads = ConcurrentHashMap.newKeySet();
    Spans.forEach(length, (from, to) -> threads.add(Thread.currentThread()));
    return threads;
  }

  private void assertWrites(Consumer<double[]> operation, IntToDoubleFunction expected) {
    double[] out = y.clone();
    Spans.onThreads(
        3,
        LENGTH,
        () -> {
          operation.accept(out);
          return out;
        });
    assertThat(Arrays.mismatch(out, IntStream.range(0, LENGTH).mapToDouble(expected).toArray()))
        .isEqualTo(-1);
  }
}
