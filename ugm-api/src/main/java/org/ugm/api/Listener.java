package org.ugm.api;

/** Watches a run. Time spent here is not charged to the solver. */
@FunctionalInterface
public interface Listener {
  /** Called at each x<sub>k</sub> from k = 0. Returning false stops the run. */
  boolean proceed(Progress progress);
}
