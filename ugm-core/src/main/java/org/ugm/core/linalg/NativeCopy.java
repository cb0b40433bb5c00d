package org.ugm.core.linalg;

import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * A matrix's copy in ND4J's memory: made when first needed, and freed with the last lease on it.
 * The collector cannot be left to free it, because it feels no pressure from native memory.
 */
final class NativeCopy {
  private final DenseMatrix source;
  private @Nullable Nd4jMatrix copy;
  private int leases;

  NativeCopy(DenseMatrix source) {
    this.source = source;
  }

  synchronized Matrix.Lease lease() {
    leases++;
    AtomicBoolean held = new AtomicBoolean(true);
    return () -> {
      if (held.getAndSet(false)) {
        release();
      }
    };
  }

  /** The copy, for a caller that holds a lease. */
  synchronized Nd4jMatrix get() {
    if (copy == null) {
      copy = Nd4jArena.open(arena -> new Nd4jMatrix(source, arena));
    }
    return copy;
  }

  private synchronized void release() {
    if (--leases == 0 && copy != null) {
      copy.free();
      copy = null;
    }
  }
}
