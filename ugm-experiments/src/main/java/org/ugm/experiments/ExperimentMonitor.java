package org.ugm.experiments;

/** Follows an experiment's progress. Bind one to be told; see {@link Experiments}. */
@FunctionalInterface
public interface ExperimentMonitor {
  /**
   * Called before each run, kept or new, on the thread that runs the experiment.
   *
   * @param done how many runs came before this one
   * @param total how many the experiment has
   * @param description the solver and the problem, in words
   */
  void starting(int done, int total, String description);
}
