package org.ugm.core.linalg;

import java.util.concurrent.atomic.AtomicBoolean;
import org.jspecify.annotations.Nullable;

/**
 * A matrix's copy in ND4J's memory: made when first needed, and freed with the last lease on it.
 * The collector cannot be left to free it, because it feels no pressure from native memory.
 */
final class NativeCopy {
  private final Matrix source;
  private @Nullable Nd4jMatrix copy;
  private int leases;

  NativeCopy(Matrix source) {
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

  /** One run's buffers, which hold a lease until they are closed. */
  synchronized Nd4jMatrix.Products products(int width, int threads) {
    Matrix.Lease lease = lease();
    try {
      if (copy == null) {
        copy = new Nd4jMatrix(source);
      }
      return copy.products(width, threads, lease);
    } catch (RuntimeException | Error e) {
      lease.close();
      throw e;
    }
  }

  private synchronized void release() {
    if (--leases == 0 && copy != null) {
      copy.free();
      copy = null;
    }
  }
}
