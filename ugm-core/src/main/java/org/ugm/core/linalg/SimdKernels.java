package org.ugm.core.linalg;

import jdk.incubator.vector.DoubleVector;
import jdk.incubator.vector.VectorSpecies;

/**
 * The kernels in vector instructions. They avoid reduceLanes and the built-in EXP and LOG, whose
 * results may change when the JIT compiles them: a run must repeat bit for bit.
 */
final class SimdKernels extends Kernels {
  static final VectorSpecies<Double> SPECIES =
      DoubleVector.SPECIES_PREFERRED.length() > PADDING
          ? DoubleVector.SPECIES_512
          : DoubleVector.SPECIES_PREFERRED;

  /**
   * A sum that a loop has carried is cast to this. The JIT otherwise guesses its class from all the
   * vector code in the process, and beside MLlib's, which uses another, may keep it on the heap.
   */
  static final Class<? extends DoubleVector> TYPE = DoubleVector.zero(SPECIES).getClass();

  static final int LANES = SPECIES.length();

  private static final int TILE_ARRAYS = 4;
  // The widest tile needs 25 registers, which AVX-512 has and AVX2 has not.
  private static final int WIDEST_TILE = LANES == 8 ? 5 : 2;

  private final double[][] tile = new double[TILE_ARRAYS][];
  private final double[] scratch = new double[TILE_ARRAYS * WIDEST_TILE * LANES];

  /** The tiles are made for 256 bits or more, or for the 32 registers of AArch64. */
  static boolean isWideEnough() {
    return LANES >= 4 || (LANES == 2 && System.getProperty("os.arch").equals("aarch64"));
  }

  static double dot(double[] a, double[] b, int from, int to) {
    DoubleVector even = DoubleVector.zero(SPECIES);
    DoubleVector odd = even;
    int bound = to - (to - from) % (2 * LANES);
    for (int i = from; i < bound; i += 2 * LANES) {
      even = DoubleVector.fromArray(SPECIES, a, i).fma(DoubleVector.fromArray(SPECIES, b, i), even);
      odd =
          DoubleVector.fromArray(SPECIES, a, i + LANES)
              .fma(DoubleVector.fromArray(SPECIES, b, i + LANES), odd);
    }
    double[] lanes = new double[LANES];
    TYPE.cast(even).add(odd).intoArray(lanes, 0);
    double sum = sumLanes(lanes, 0);
    for (int i = bound; i < to; i++) {
      sum += a[i] * b[i];
    }
    return sum;
  }

  /**
   * The products of the first elements of four arrays with another's, at the start of the room
   * given.
   */
  static void fourDots(double[][] arrays, double[] other, int length, double[] room) {
    int bound = length - length % LANES;
    DotTiles.fourByOne(arrays, other, bound, room);
    for (int r = 0; r < TILE_ARRAYS; r++) {
      double sum = sumLanes(room, r * LANES);
      for (int i = bound; i < length; i++) {
        sum += arrays[r][i] * other[i];
      }
      room[r] = sum;
    }
  }

  @Override
  public double dot(double[] a, double[] b) {
    return dot(a, b, 0, a.length);
  }

  @Override
  public void exp(double[] array) {
    SimdFunctions.exp(array);
  }

  @Override
  public void log1p(double[] array) {
    SimdFunctions.log1p(array);
  }

  @Override
  void dots(double[][] arrays, int count, double[][] others, int width, double[] out) {
    for (int i = 0; i < count; i += TILE_ARRAYS) {
      int height = selectArrays(arrays, i, count);
      for (int k = 0; k < width; k += tileWidth(width - k)) {
        int columns = tileWidth(width - k);
        switch (columns) {
          case 5 -> DotTiles.fourByFive(tile, others, k, scratch);
          case 2 -> DotTiles.fourByTwo(tile, others, k, scratch);
          default -> DotTiles.fourByOne(tile, others[k], tile[0].length, scratch);
        }
        for (int r = 0; r < height; r++) {
          for (int c = 0; c < columns; c++) {
            out[(i + r) * width + k + c] += sumLanes(scratch, (r * columns + c) * LANES);
          }
        }
      }
    }
  }

  @Override
  void axpys(
      double[][] arrays, int count, double[] factors, double[][] outs, int width, int length) {
    for (int i = 0; i < count; i += TILE_ARRAYS) {
      int height = selectArrays(arrays, i, count);
      for (int k = 0; k < width; k += tileWidth(width - k)) {
        int columns = tileWidth(width - k);
        for (int r = 0; r < TILE_ARRAYS; r++) {
          for (int c = 0; c < columns; c++) {
            scratch[r * columns + c] = r < height ? factors[(i + r) * width + k + c] : 0;
          }
        }
        switch (columns) {
          case 5 -> AxpyTiles.fourByFive(tile, scratch, outs, k, length);
          case 2 -> AxpyTiles.fourByTwo(tile, scratch, outs, k, length);
          default -> AxpyTiles.fourByOne(tile, scratch, outs, k, length);
        }
      }
    }
  }

  @Override
  int tileWidth(int left) {
    return left >= WIDEST_TILE ? WIDEST_TILE : Math.min(left, 2);
  }

  @Override
  int leastStride() {
    return LANES;
  }

  @Override
  void gather(SparseBlock block, double[] weights, int stride, double[] out) {
    for (int k = 0; k < stride; k += LANES * sparseTileWidth(stride - k)) {
      switch (sparseTileWidth(stride - k)) {
        case 5 -> SparseTiles.gatherFive(block, weights, stride, k, out);
        case 3 -> SparseTiles.gatherThree(block, weights, stride, k, out);
        case 2 -> SparseTiles.gatherTwo(block, weights, stride, k, out);
        default -> SparseTiles.gatherOne(block, weights, out);
      }
    }
  }

  @Override
  void scatter(SparseBlock block, double[] factors, int stride, double[] sums) {
    for (int k = 0; k < stride; k += LANES * sparseTileWidth(stride - k)) {
      switch (sparseTileWidth(stride - k)) {
        case 5 -> SparseTiles.scatterFive(block, factors, stride, k, sums);
        case 3 -> SparseTiles.scatterThree(block, factors, stride, k, sums);
        case 2 -> SparseTiles.scatterTwo(block, factors, stride, k, sums);
        default -> SparseTiles.scatterOne(block, factors, sums);
      }
    }
  }

  /** In vectors. It never leaves one alone at the end, which could overlap another tile. */
  private static int sparseTileWidth(int classesLeft) {
    int vectors = (classesLeft + LANES - 1) / LANES;
    return vectors == 4 || vectors == 6 ? vectors / 2 : Math.min(vectors, 5);
  }

  /** Fills the tile, repeating the last array where too few are left; returns how many are real. */
  private int selectArrays(double[][] arrays, int from, int count) {
    for (int r = 0; r < TILE_ARRAYS; r++) {
      tile[r] = arrays[Math.min(from + r, count - 1)];
    }
    return Math.min(TILE_ARRAYS, count - from);
  }

  private static double sumLanes(double[] lanes, int from) {
    double sum = 0;
    for (int lane = 0; lane < LANES; lane += 2) {
      sum += lanes[from + lane] + lanes[from + lane + 1];
    }
    return sum;
  }
}
