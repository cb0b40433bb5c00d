package org.ugm.api;

import java.util.Locale;

/** Why a run stopped. */
public enum Status {
  /**
   * The certified gap or the gradient norm met its tolerance; or, with neither μ nor a gradient
   * tolerance given, a search at the point found no decrease left.
   */
  CONVERGED,
  /** The value fell to the target. */
  TARGET_REACHED,
  /** The iterations ran out. */
  MAX_ITERATIONS,
  /** The time ran out. */
  MAX_TIME,
  /** The thread was interrupted. Its flag stays set. */
  INTERRUPTED,
  /** The listener asked to stop. */
  STOPPED,
  /** The run makes no more progress, most often because of rounding error. */
  STALLED,
  /** The values grew or fell without bound. */
  DIVERGED,
  /** A value or a gradient was NaN or infinite, at an iterate or just downhill of it. */
  NOT_FINITE,
  /** The gradient disagrees with the function's values. */
  WRONG_GRADIENT,
  /** The run met curvature above the declared L. */
  L_TOO_SMALL,
  /** The run met curvature below the declared μ. */
  MU_TOO_LARGE,
  /** The evaluations ran out. Only a run with {@link Options#withMaxEvaluations} ends so. */
  MAX_EVALUATIONS;

  /** Whether the run did what was asked. */
  public boolean isSuccess() {
    return this == CONVERGED || this == TARGET_REACHED;
  }

  /** The name in JSON, CSV and messages. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
