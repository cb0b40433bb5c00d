package org.ugm.problems.objective;

import org.ugm.api.Options;

/** Labelled, weighted rows, on this machine or spread over many. */
public interface Examples {
  Shape shape();

  /** Starts one run's sums of a loss over the rows. */
  RowSums open(Loss loss, Options options);
}
