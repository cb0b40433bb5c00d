package org.ugm.cli;

import java.io.PrintWriter;
import org.ugm.api.Listener;
import org.ugm.api.Options;
import org.ugm.api.Progress;
import org.ugm.core.io.Text;

/** One line on standard error that is redrawn in place, on a terminal alone. */
final class ProgressBar implements Listener, AutoCloseable {
  private static final long REDRAW_NANOS = 100_000_000;
  private static final int CELLS = 20;
  private static final int WIDTH = 79;

  private final PrintWriter err;
  private final Options options;
  // The launcher sets this: Java cannot ask whether standard error is a terminal.
  private final boolean shown = Boolean.getBoolean("ugm.terminal");
  private long drawnAt = System.nanoTime();
  private boolean drawn;
  private double first;
  private int fits;

  ProgressBar(PrintWriter err, Options options) {
    this.err = err;
    this.options = options;
  }

  /** Progress is the share of the gap's decades covered, or of a budget, whichever is greater. */
  @Override
  public boolean proceed(Progress progress) {
    double now = progress.gapBound().orElse(progress.gradientNorm());
    if (progress.iteration() == 0) {
      first = now;
      fits++;
    }
    if (isDue()) {
      double share =
          Math.max(
              options.tolerance() > 0
                  ? Math.log(first / now) / Math.log(first / options.tolerance())
                  : 0,
              (double) progress.iteration() / options.maxIterations().orElse(Integer.MAX_VALUE));
      show(
          Math.max(
              share,
              options
                  .maxTime()
                  .map(time -> 1e3 * progress.seconds() / (double) time.toMillis())
                  .orElse(0.0)),
          (fits > 1 ? "fit " + fits + "  " : "")
              + Text.format(
                  "iteration %d  %s %.1e",
                  progress.iteration(),
                  progress.gapBound().isPresent() ? "gap <=" : "gradient",
                  now));
    }
    return true;
  }

  void show(double share, String text) {
    if (isDue()) {
      int filled = (int) (CELLS * Math.max(0, Math.min(1, share)));
      String line = "[" + "#".repeat(filled) + "-".repeat(CELLS - filled) + "] " + text;
      err.print("\r" + line.substring(0, Math.min(WIDTH, line.length())) + "\033[K");
      err.flush();
      drawnAt = System.nanoTime();
      drawn = true;
    }
  }

  private boolean isDue() {
    return shown && System.nanoTime() - drawnAt > REDRAW_NANOS;
  }

  @Override
  public void close() {
    if (drawn) {
      err.print("\r\033[K");
      err.flush();
    }
  }
}
