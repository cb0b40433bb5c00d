package org.ugm.core.linalg;

import java.util.Arrays;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Backend;

/**
 * One run's passes over a matrix X. Each thread always takes the same blocks, and sums are added in
 * a fixed order, so results repeat exactly for a given back end and thread count.
 */
public final class Sweeper implements AutoCloseable {
  /** The work on one block between the two products. */
  @FunctionalInterface
  public interface RowMap {
    /** Returns the block's factors: a line for each column of the result. */
    double[][] apply(int member, int block);
  }

  // In multiply-adds: the least that pays for a thread, for the vector module, for ND4J.
  private static final long WORK_PER_THREAD = 60_000;
  private static final long WORK_FOR_VECTORS = 20_000;
  private static final long WORK_FOR_ND4J = 4_000_000;
  private static final int WORK_PER_ROW = 16;

  private final Matrix matrix;
  private final Backend backend;
  private final int[] shares;
  private final Kernels[] kernels;
  private final BlockProducts[] products;
  private final Nd4jMatrix.@Nullable Products nativeProducts;
  private final Team team;

  /** Prepares for weights with {@code width} numbers for each column of the matrix. */
  public Sweeper(Matrix matrix, int width, Backend requested, int threads) {
    this(matrix, width, requested, threads, null);
  }

  private Sweeper(
      Matrix matrix, int width, Backend requested, int threads, @Nullable Team borrowed) {
    this.matrix = matrix;
    long[] workBefore = new long[matrix.blocks() + 1];
    for (int b = 0; b < matrix.blocks(); b++) {
      workBefore[b + 1] =
          workBefore[b]
              + width * (matrix.storedEntries(b) + (long) WORK_PER_ROW * matrix.blockRows(b));
    }
    long work = workBefore[matrix.blocks()];
    backend = choose(requested, matrix, width, work);
    nativeProducts =
        backend == Backend.ND4J && matrix instanceof DenseMatrix dense
            ? dense.nativeCopy().products(width, threads)
            : null;
    // OpenBLAS has threads of its own, which ours would only compete with.
    long useful = nativeProducts != null ? 1 : Math.min(matrix.blocks(), work / WORK_PER_THREAD);
    int members = borrowed != null ? threads : (int) Math.max(1, Math.min(threads, useful));
    shares = divide(workBefore, members);
    kernels = new Kernels[members];
    products = new BlockProducts[members];
    for (int member = 0; member < members; member++) {
      kernels[member] =
          backend != Backend.SCALAR && OptionalModule.hasVectors()
              ? new SimdKernels()
              : new ScalarKernels();
      products[member] = matrix.products(width, kernels[member]);
    }
    team = borrowed != null ? borrowed : new Team(members);
  }

  /** A sweeper over another matrix that borrows these threads, and so is not to be closed. */
  Sweeper on(Matrix other, int width) {
    return new Sweeper(other, width, backend, members(), team);
  }

  /** A way to fuse a product with the transpose and the product after it, where that pays. */
  public Optional<RoundTrip> roundTrip(int width) {
    return fuses() && matrix instanceof DenseMatrix dense && RoundTrip.pays(matrix, width)
        ? Optional.of(new RoundTrip(dense, width, this))
        : Optional.empty();
  }

  private static Backend choose(Backend requested, Matrix matrix, int width, long work) {
    if (requested == Backend.SIMD) {
      OptionalModule.requireVectors();
    }
    if (requested == Backend.ND4J && matrix.isDense() && matrix.nonZeros() > 0) {
      Nd4jLimits.require(matrix, width);
      OptionalModule.requireNd4j();
      return requested;
    }
    if (requested == Backend.SIMD || requested == Backend.SCALAR) {
      return requested;
    }
    if (work < WORK_FOR_VECTORS) {
      return Backend.SCALAR;
    }
    if (OptionalModule.hasVectors()) {
      return Backend.SIMD;
    }
    boolean large =
        matrix.isDense() && width > 1 && work >= WORK_FOR_ND4J && Nd4jLimits.allow(matrix, width);
    return large && OptionalModule.hasNd4j() ? Backend.ND4J : Backend.SCALAR;
  }

  private static int[] divide(long[] workBefore, int members) {
    int blocks = workBefore.length - 1;
    int[] shares = new int[members + 1];
    for (int member = 1, b = 0; member < members; member++) {
      double due = (double) workBefore[blocks] * member / members;
      while (b < blocks && (workBefore[b] + workBefore[b + 1]) / 2.0 < due) {
        b++;
      }
      shares[member] = b;
    }
    shares[members] = blocks;
    return shares;
  }

  /** The name of the arithmetic: the back end, or "sparse". */
  public String backend() {
    return matrix.isDense() ? backend.toString() : "sparse";
  }

  /** Whether {@link #sweep} does both its products in one reading of the data. */
  public boolean fuses() {
    return nativeProducts == null;
  }

  /** The number of threads at work. */
  public int members() {
    return kernels.length;
  }

  public Kernels kernels(int member) {
    return kernels[member];
  }

  /**
   * Block by block: scores ← X·weights, unless weights is null; then the map; then total ←
   * Xᵀ·factors, unless total is null.
   */
  public void sweep(
      double @Nullable [] weights, double[][][] scores, RowMap map, double @Nullable [] total) {
    if (nativeProducts != null) {
      nativeProducts.sweep(weights, scores, map, total);
    } else {
      sweepBlocks(weights, scores, map, total, false);
    }
  }

  /** scores ← X·weights. */
  public void multiply(double[] weights, double[][][] scores) {
    sweep(weights, scores, (member, block) -> scores[block], null);
  }

  /** total ← (X with its entries squared)ᵀ·factors. */
  public void sweepSquares(RowMap map, double[] total) {
    sweepBlocks(null, new double[0][][], map, total, true);
  }

  /** Xᵀ·diag(factors[p])·X for each p below {@code count}. Only the lower triangles are valid. */
  public double[][][] grams(int count, RowMap map) {
    double[][][][] sums = new double[members()][][][];
    team.run(
        member -> {
          sums[member] = new double[count][matrix.columns()][Kernels.padded(matrix.columns())];
          for (int block = shares[member]; block < shares[member + 1]; block++) {
            products[member].addGrams(block, map.apply(member, block), sums[member]);
          }
        });
    for (int member = 1; member < sums.length; member++) {
      for (int p = 0; p < count; p++) {
        for (int j = 0; j < matrix.columns(); j++) {
          Vectors.axpy(1, sums[member][p][j], sums[0][p][j]);
        }
      }
    }
    return sums[0];
  }

  private void sweepBlocks(
      double @Nullable [] weights,
      double[][][] scores,
      RowMap map,
      double @Nullable [] total,
      boolean squared) {
    team.run(
        member -> {
          BlockProducts own = products[member];
          if (weights != null) {
            own.load(weights);
          }
          if (total != null) {
            own.clear();
          }
          for (int block = shares[member]; block < shares[member + 1]; block++) {
            if (weights != null) {
              own.multiply(block, scores[block]);
            }
            double[][] factors = map.apply(member, block);
            if (total != null) {
              own.addTransposed(block, factors, squared);
            }
          }
        });
    if (total != null) {
      Arrays.fill(total, 0);
      for (BlockProducts own : products) {
        own.addSumsTo(total);
      }
    }
  }

  @Override
  public void close() {
    team.close();
    if (nativeProducts != null) {
      nativeProducts.close();
    }
  }
}
