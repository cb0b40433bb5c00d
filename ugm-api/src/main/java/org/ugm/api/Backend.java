package org.ugm.api;

import java.util.Locale;

/** The arithmetic for dense work: products, Gram matrices and factorizations. */
public enum Backend {
  /** For each kind of work, the fastest that is present for its shape, start-up included. */
  AUTO,
  /** ND4J on OpenBLAS. */
  ND4J,
  /** Vector instructions. Needs {@code --add-modules jdk.incubator.vector}. */
  SIMD,
  /** Plain loops, which are always present. */
  SCALAR;

  /** The name on the command line and in results. */
  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT);
  }
}
