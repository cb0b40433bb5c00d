package org.ugm.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;

/** Turns Ctrl-C during a solve into an interrupt, so that the result so far is still written. */
final class Interrupts {
  private static final int PATIENCE_SECONDS = 10;
  private static final CompletableFuture<Integer> EXIT_CODE = new CompletableFuture<>();

  private Interrupts() {}

  static <T> T during(Supplier<T> solve) {
    Thread solver = Thread.currentThread();
    Thread hook =
        new Thread(
            () -> {
              solver.interrupt();
              Runtime.getRuntime()
                  .halt(
                      EXIT_CODE
                          .completeOnTimeout(Main.UNCONVERGED, PATIENCE_SECONDS, TimeUnit.SECONDS)
                          .join());
            });
    Runtime.getRuntime().addShutdownHook(hook);
    try {
      return solve.get();
    } finally {
      if (!Thread.interrupted()) {
        Runtime.getRuntime().removeShutdownHook(hook);
      }
    }
  }

  static void finished(int code) {
    EXIT_CODE.complete(code);
  }
}
