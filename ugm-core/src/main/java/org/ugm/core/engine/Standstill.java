package org.ugm.core.engine;

import org.jspecify.annotations.Nullable;

/** Finds out why a run makes no progress at a point: it has arrived, or something is in its way. */
interface Standstill {
  /** After a long search in vain: measures the noise, and asks if the gradient has misled it. */
  @Nullable Fault explainStruggle();

  /** Examines x, which must be fresh. */
  DescentSearch.Finding examine(boolean exactGradient);
}
