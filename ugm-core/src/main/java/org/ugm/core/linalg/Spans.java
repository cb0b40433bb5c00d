package org.ugm.core.linalg;

import java.util.function.IntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Cuts a loop over a very long vector into spans, for the threads of the run that it is part of.
 * Such a loop waits for memory, which serves two cores twice as fast as one. The spans and the
 * order of their sums depend on the length alone, so the threads do not change a result.
 */
public final class Spans {
  /** The work on the indices from {@code from} up to {@code to}. */
  @FunctionalInterface
  interface Loop {
    void run(int from, int to);
  }

  /** The same for a loop that returns some sums. */
  @FunctionalInterface
  public interface SummingLoop {
    double[] run(int from, int to);
  }

  // A shorter vector is in the second cache, and its loop ends before a thread has woken.
  private static final int SHORTEST_TO_CUT = 1 << 18;
  private static final int SPAN = 1 << 15;
  // More add no bandwidth.
  private static final int MOST_THREADS = 8;

  private static final ThreadLocal<@Nullable WorkerPool> POOL = new ThreadLocal<>();

  private Spans() {}

  /** Does work on vectors of this length, whose loops on this thread may use so many threads. */
  public static <T> T onThreads(int threads, int length, Supplier<T> work) {
    if (!cuts(length)) {
      return work.get();
    }
    WorkerPool outer = POOL.get();
    try (WorkerPool pool = new WorkerPool(Math.min(threads, MOST_THREADS))) {
      POOL.set(pool);
      return work.get();
    } finally {
      POOL.set(outer);
    }
  }

  /** A hot loop asks first, to spare a short vector the call through a lambda. */
  static boolean cuts(int length) {
    return length >= SHORTEST_TO_CUT;
  }

  static void forEach(int length, Loop loop) {
    if (cuts(length)) {
      share(count(length), span -> loop.run(span * SPAN, end(span, length)));
    } else {
      loop.run(0, length);
    }
  }

  /** The sums of the whole loop, which must not itself start one over a very long vector. */
  public static double[] sums(int length, SummingLoop loop) {
    if (!cuts(length)) {
      return loop.run(0, length);
    }
    double[][] parts = new double[count(length)][];
    share(parts.length, span -> parts[span] = loop.run(span * SPAN, end(span, length)));
    for (int span = 1; span < parts.length; span++) {
      Vectors.axpy(1, parts[span], parts[0]);
    }
    return parts[0];
  }

  private static int count(int length) {
    return (length - 1) / SPAN + 1;
  }

  private static int end(int span, int length) {
    return (int) Math.min(length, (span + 1L) * SPAN);
  }

  private static void share(int spans, IntConsumer task) {
    WorkerPool pool = POOL.get();
    int workers = pool == null ? 1 : pool.size();
    IntConsumer turn =
        worker -> {
          for (int span = spans * worker / workers; span < spans * (worker + 1) / workers; span++) {
            task.accept(span);
          }
        };
    if (pool == null) {
      turn.accept(0);
    } else {
      pool.run(turn);
    }
  }
}
