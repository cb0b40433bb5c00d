package org.ugm.data.read;

import org.jspecify.annotations.Nullable;

/**
 * One short task on a thread of its own. An executor needs memory to report a failure, so it can
 * hang when the failure is that the file has filled the heap; and it would have to be shut down.
 */
final class Background {
  private final Thread thread;
  private @Nullable Throwable failure;

  Background(Runnable task) {
    thread = new Thread(() -> attempt(task), "ugm-parser");
    thread.start();
  }

  private void attempt(Runnable task) {
    try {
      task.run();
    } catch (RuntimeException | Error e) {
      failure = e;
    }
  }

  /** Waits for the task, and throws what it threw. */
  void finish() {
    await();
    if (failure instanceof Error error) {
      throw error;
    }
    if (failure instanceof RuntimeException exception) {
      throw exception;
    }
  }

  /** The wait is short, so an interrupt is kept for later. */
  void await() {
    boolean interrupted = false;
    while (thread.isAlive()) {
      try {
        thread.join();
      } catch (InterruptedException e) {
        interrupted = true;
      }
    }
    if (interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
