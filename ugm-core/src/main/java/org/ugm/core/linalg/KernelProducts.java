package org.ugm.core.linalg;

/** Products and Gram matrices by {@link Kernels}, which put nothing off and hold only heap. */
interface KernelProducts extends BlockProducts, BlockGrams {
  @Override
  default void flush(double[][][] grams) {}

  @Override
  default void close() {}
}
