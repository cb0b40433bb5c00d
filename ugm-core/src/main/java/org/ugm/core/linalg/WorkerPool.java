package org.ugm.core.linalg;

import java.util.Arrays;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * The calling thread and a few helpers. A pass over small data takes microseconds, less than an
 * executor needs to wake a thread, so helpers spin briefly before they sleep.
 */
final class WorkerPool implements AutoCloseable {
  private static final long SPIN_NANOS = 300_000;

  private final Thread[] helpers;
  private final AtomicInteger unfinished = new AtomicInteger();
  // One for each worker; the count of the unfinished publishes them to the caller.
  private final @Nullable Throwable[] failures;
  private volatile Round round = new Round(worker -> {}, Thread.currentThread());
  private volatile boolean closed;

  private record Round(IntConsumer task, Thread caller) {}

  WorkerPool(int size) {
    helpers = new Thread[size - 1];
    failures = new Throwable[size];
    Round idle = round;
    for (int h = 0; h < helpers.length; h++) {
      int worker = h + 1;
      helpers[h] = new Thread(() -> serve(worker, idle), "ugm-worker-" + worker);
      helpers[h].setDaemon(true);
      helpers[h].start();
    }
  }

  int size() {
    return helpers.length + 1;
  }

  /**
   * Runs the task once for each worker, and returns when all have finished. If any fail, it throws
   * what the first of them threw, as one thread doing all the work would have.
   */
  void run(IntConsumer task) {
    if (closed && helpers.length > 0) {
      // The helpers have gone, so the wait for them would never end.
      throw new IllegalStateException("the run is closed");
    }
    unfinished.set(helpers.length);
    round = new Round(task, Thread.currentThread());
    for (Thread helper : helpers) {
      LockSupport.unpark(helper);
    }
    attempt(task, 0);
    for (long since = System.nanoTime(); unfinished.get() > 0; ) {
      pause(since);
    }
    for (Throwable failure : failures) {
      if (failure != null) {
        Arrays.fill(failures, null);
        WorkerPool.<RuntimeException>rethrow(failure);
      }
    }
  }

  @SuppressWarnings("unchecked") // Kotlin and Scala throw checked exceptions undeclared.
  private static <T extends Throwable> void rethrow(Throwable failure) throws T {
    throw (T) failure;
  }

  @Override
  public void close() {
    closed = true;
    for (Thread helper : helpers) {
      LockSupport.unpark(helper);
    }
  }

  @SuppressWarnings("ReferenceEquality") // The same task twice is still a new round.
  private void serve(int worker, Round idle) {
    Round done = idle;
    long since = System.nanoTime();
    while (!closed) {
      if (round == done) {
        pause(since);
        continue;
      }
      done = round;
      attempt(done.task(), worker);
      if (unfinished.decrementAndGet() == 0) {
        LockSupport.unpark(done.caller());
      }
      since = System.nanoTime();
    }
  }

  private void attempt(IntConsumer task, int worker) {
    try {
      task.accept(worker);
    } catch (Throwable e) {
      failures[worker] = e;
    }
  }

  @SuppressWarnings("ThreadPriorityCheck") // Yielding keeps a spin harmless on a crowded machine.
  private static void pause(long since) {
    if (System.nanoTime() - since < SPIN_NANOS) {
      Thread.yield();
    } else {
      LockSupport.park();
    }
  }
}
