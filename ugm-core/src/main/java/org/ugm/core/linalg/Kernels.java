package org.ugm.core.linalg;

/**
 * The inner loops, for one thread. They work on arrays whose length is padded with zeros to a
 * multiple of {@link #PADDING}, so that no loop has a ragged end.
 */
public abstract sealed class Kernels permits ScalarKernels, SimdKernels {
  static final int PADDING = 8;

  /** Replaces each element by its exponential, which may overflow from 1e308 on. */
  public abstract void exp(double[] array);

  /** Replaces each element t ≥ 0 by log(1 + t). */
  public abstract void log1p(double[] array);

  /** The dot product of two arrays. */
  public abstract double dot(double[] a, double[] b);

  /** out[i·width + k] += arrays[i] · others[k], for i below count and k below width. */
  abstract void dots(double[][] arrays, int count, double[][] others, int width, double[] out);

  /** outs[k] += Σ factors[i·width + k]·arrays[i], over the first {@code length} elements. */
  abstract void axpys(
      double[][] arrays, int count, double[] factors, double[][] outs, int width, int length);

  /** How many of the outputs that are left the dense products serve in one read of an array. */
  abstract int tileWidth(int left);

  /** The least stride that the sparse products take; at most {@link #PADDING}. */
  abstract int leastStride();

  /** out[i·stride + k] = Σ block[i][j]·weights[j·stride + k]. */
  abstract void gather(SparseBlock block, double[] weights, int stride, double[] out);

  /** sums[j·stride + k] += Σ block[i][j]·factors[i·stride + k]. */
  abstract void scatter(SparseBlock block, double[] factors, int stride, double[] sums);

  static int padded(int length) {
    return (length + PADDING - 1) / PADDING * PADDING;
  }
}
