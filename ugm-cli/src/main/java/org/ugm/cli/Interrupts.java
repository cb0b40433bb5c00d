package org.ugm.cli;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;
import org.ugm.core.io.Drafts;

/** What Ctrl-C and TERM do: a solve still writes its result, and no temporary file is left. */
final class Interrupts {
  private static final int PATIENCE_SECONDS = 10;
  private static final CompletableFuture<Integer> EXIT_CODE = new CompletableFuture<>();

  private static volatile @Nullable Thread solver;

  private Interrupts() {}

  /** One hook does both jobs: hooks run at once, and the clean-up must follow the writing. */
  static void install() {
    Runtime.getRuntime().addShutdownHook(new Thread(Interrupts::stop));
  }

  static <T> T during(Supplier<T> solve) {
    solver = Thread.currentThread();
    try {
      return solve.get();
    } finally {
      solver = null;
      // Cleared, so that it does not disturb the writing.
      Thread.interrupted();
    }
  }

  static void finished(int code) {
    EXIT_CODE.complete(code);
  }

  private static void stop() {
    Thread solving = solver;
    if (solving == null) {
      Drafts.abandonAll();
      return;
    }
    solving.interrupt();
    int code =
        EXIT_CODE.completeOnTimeout(Main.UNCONVERGED, PATIENCE_SECONDS, TimeUnit.SECONDS).join();
    Drafts.abandonAll();
    Runtime.getRuntime().halt(code);
  }
}
