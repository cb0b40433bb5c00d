package org.ugm.core.engine;

import org.ugm.api.Status;

/** Evidence that a run cannot succeed. */
record Fault(Status status, String message) {
  static final Fault KINK =
      new Fault(
          Status.STALLED,
          "the gradient jumps at this point: the function is not smooth, or is too noisy to"
              + " differentiate");
}
