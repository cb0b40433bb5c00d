package org.ugm.core.engine;

/** Spaces out a costly check that keeps finding nothing: each wait is twice the last. */
final class Backoff {
  private long wait = 1;
  private long due;

  boolean isDue(int iteration) {
    return iteration >= due;
  }

  void defer(int iteration) {
    due = iteration + wait;
    wait *= 2;
  }
}
