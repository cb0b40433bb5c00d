package org.ugm.core.linalg;

import java.util.function.IntFunction;

/**
 * Pulls a dense block into cache before the arithmetic on it. A loop that only reads keeps far more
 * cache misses in flight than a wide tile does, which repays the extra loop. A narrow tile reads
 * fast enough by itself.
 */
final class Prefetcher {
  private static final int LEAST_TILE_WIDTH = 4;
  private static final int CACHE_LINE = 8;

  private final IntFunction<double[][]> blocks;
  private final boolean pays;
  private int fetched = -1;

  @SuppressWarnings("UnusedVariable") // Written so that the JIT cannot drop the reads.
  private double sink;

  Prefetcher(IntFunction<double[][]> blocks, int tileWidth) {
    this.blocks = blocks;
    pays = tileWidth >= LEAST_TILE_WIDTH;
  }

  /** The block's arrays. */
  double[][] arrays(int block) {
    double[][] arrays = blocks.apply(block);
    for (int i = 0; pays && block != fetched && i + 3 < arrays.length; i += 4) {
      sink += touch(arrays[i], arrays[i + 1], arrays[i + 2], arrays[i + 3]);
    }
    fetched = block;
    return arrays;
  }

  private static double touch(double[] a, double[] b, double[] c, double[] d) {
    double sum = 0;
    for (int j = 0; j < a.length; j += CACHE_LINE) {
      sum += (a[j] + b[j]) + (c[j] + d[j]);
    }
    return sum;
  }
}
