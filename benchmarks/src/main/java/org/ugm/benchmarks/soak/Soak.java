package org.ugm.benchmarks.soak;

import java.util.Collections;
import java.util.concurrent.Callable;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicBoolean;
import java.util.concurrent.atomic.AtomicLong;

/** Runs the soak over a range of seeds, or shows one seed in full. Exits with 1 on a failure. */
public final class Soak {
  private static final String USAGE =
      "usage: java --add-modules jdk.incubator.vector Soak SEED | FIRST_SEED COUNT [THREADS]";

  // A seed that hangs never reaches the summary, so it is named once it has run this long.
  private static final long PATIENCE_SECONDS = 60;

  private Soak() {}

  public static void main(String[] arguments) throws InterruptedException, ExecutionException {
    if (!isWellFormed(arguments)
        || ModuleLayer.boot().findModule("jdk.incubator.vector").isEmpty()) {
      System.err.println(USAGE);
      System.exit(2);
    }
    long first = Long.parseLong(arguments[0]);
    if (arguments.length == 1) {
      Outcome outcome = Outcome.of(first);
      outcome.printInFull(System.out);
      System.exit(outcome.ruling().failures().isEmpty() ? 0 : 1);
    }
    int threads =
        arguments.length == 3
            ? Integer.parseInt(arguments[2])
            : Runtime.getRuntime().availableProcessors();
    Summary summary = run(first, Integer.parseInt(arguments[1]), threads);
    summary.print(System.out);
    System.exit(summary.failures().isEmpty() ? 0 : 1);
  }

  private static boolean isWellFormed(String[] arguments) {
    return String.join(" ", arguments).matches("\\d{1,18}( [1-9]\\d{0,8}){0,2}");
  }

  /** But for its list of slow runs, the summary depends on the seeds alone, not on the threads. */
  static Summary run(long first, int count, int threads)
      throws InterruptedException, ExecutionException {
    Summary summary = new Summary();
    AtomicLong next = new AtomicLong(first);
    Callable<Summary> worker =
        () -> {
          for (long seed = next.getAndIncrement();
              seed < first + count;
              seed = next.getAndIncrement()) {
            summary.add(watched(seed));
          }
          return summary;
        };
    ExecutorService pool = Executors.newFixedThreadPool(threads);
    try {
      for (Future<Summary> share : pool.invokeAll(Collections.nCopies(threads, worker))) {
        share.get();
      }
    } finally {
      pool.shutdownNow();
    }
    return summary;
  }

  private static Outcome watched(long seed) {
    AtomicBoolean finished = new AtomicBoolean();
    CompletableFuture.delayedExecutor(PATIENCE_SECONDS, TimeUnit.SECONDS)
        .execute(
            () -> {
              if (!finished.get()) {
                System.err.println("seed " + seed + " is still running");
              }
            });
    try {
      return Outcome.of(seed);
    } catch (RuntimeException e) {
      throw new IllegalStateException("could not draw or judge the seed " + seed, e);
    } finally {
      finished.set(true);
    }
  }
}
