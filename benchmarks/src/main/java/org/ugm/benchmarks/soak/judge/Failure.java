package org.ugm.benchmarks.soak.judge;

import java.util.Locale;

/** The ways in which a run can fail the soak. */
public enum Failure {
  /** The bound is below the true gap, or is given for a point that is not finite. */
  FALSE_CERTIFICATE,
  /** The run converged, and the true gap is above the tolerance. */
  FALSE_CONVERGENCE,
  /** The bound is below half an ulp of the value. */
  BOUND_FINER_THAN_ROUNDING,
  /** The run converged, and its value is further from F than the bound and rounding explain. */
  WRONG_VALUE,
  /** The run blamed a gradient or a constant that is right. */
  FALSE_ACCUSATION,
  /** A solver that promises to stay within the bounds called the function outside them. */
  CALL_OUTSIDE_BOUNDS,
  /** The run threw. */
  EXCEPTION;

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', ' ');
  }
}
