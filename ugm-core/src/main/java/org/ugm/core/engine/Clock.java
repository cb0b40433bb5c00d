package org.ugm.core.engine;

/** Times a run's set-up and its solve, leaving out what observers spend. */
final class Clock {
  private long origin = System.nanoTime();
  private double setupSeconds;
  private long pausedAt;
  private boolean paused;

  void endSetup() {
    long now = System.nanoTime();
    setupSeconds = (now - origin) / 1e9;
    origin = now;
  }

  void pause() {
    pausedAt = System.nanoTime();
    paused = true;
  }

  void resume() {
    origin += System.nanoTime() - pausedAt;
    paused = false;
  }

  double setupSeconds() {
    return setupSeconds;
  }

  double solveSeconds() {
    return ((paused ? pausedAt : System.nanoTime()) - origin) / 1e9;
  }
}
