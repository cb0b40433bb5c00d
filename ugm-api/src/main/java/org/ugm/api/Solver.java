package org.ugm.api;

/** A method: it makes a fresh {@link Schedule} for each run. */
public interface Solver extends Plugin {
  /**
   * Starts a run.
   *
   * @throws InputException if a parameter is outside its range for these constants
   */
  Schedule schedule(Setup setup);

  /** Whether it can minimise an objective with a penalty. If not, it is refused one. */
  default boolean takesPenalties() {
    return false;
  }
}
