package org.ugm.problems.sums;

import org.ugm.api.Options;

/** Labelled, weighted rows, on this machine or spread over many. */
public interface Examples {
  Shape shape();

  /** Starts one run's sums of a loss over the rows. */
  RowSums open(ConfiguredLoss loss, Options options);
}
