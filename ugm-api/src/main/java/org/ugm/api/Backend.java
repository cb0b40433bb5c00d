package org.ugm.api;

import java.util.Locale;

/** The arithmetic for products with a dense matrix. */
public enum Backend {
  /** The fastest that is present for the matrix's shape. */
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
