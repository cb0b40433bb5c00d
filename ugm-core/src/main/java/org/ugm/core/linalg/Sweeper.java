package org.ugm.core.linalg;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Backend;
import org.ugm.api.Curvature;
import org.ugm.core.io.Text;

/**
 * One run's passes over a matrix X. The thread count alone divides the blocks among members, whose
 * sums are added in a fixed order, so results repeat exactly for a given back end and thread count.
 * Each member has a worker thread to itself if the heap has room for their buffers; if not, fewer
 * workers serve the members in turn.
 */
public final class Sweeper implements AutoCloseable {
  /** The work on one block between the two products. */
  @FunctionalInterface
  public interface RowMap {
    /** Returns the block's factors: an array for each column of the result. */
    double[][] apply(int member, int block);
  }

  @FunctionalInterface
  private interface Turn {
    void take(int worker, int member);
  }

  // What a row costs beside its entries, in multiply-adds.
  private static final int WORK_PER_ROW = 16;

  private final Matrix matrix;
  private final int width;
  private final BackendChoice choice;
  private final DenseAlgebra algebra;
  private final int[] shares;
  private final int[] workerOfMember;
  private final Footprint footprint;
  private final Kernels[] kernels;
  private final BlockProducts[] products;
  private final List<Matrix.Lease> leases = new ArrayList<>();
  private final WorkerPool pool;
  private boolean calledOnNd4j;

  /** Prepares for weights with {@code width} numbers for each column of the matrix. */
  public Sweeper(Matrix matrix, int width, Backend requested, int threads) {
    this(matrix, width, requested, threads, null);
  }

  private Sweeper(
      Matrix matrix, int width, Backend requested, int threads, @Nullable WorkerPool borrowed) {
    this.matrix = matrix;
    this.width = width;
    long[] workBefore = new long[matrix.blocks() + 1];
    for (int b = 0; b < matrix.blocks(); b++) {
      workBefore[b + 1] =
          workBefore[b]
              + width * (matrix.storedEntries(b) + (long) WORK_PER_ROW * matrix.blockRows(b));
    }
    long work = workBefore[matrix.blocks()];
    choice = BackendChoice.installed(requested);
    algebra = DenseAlgebra.of(choice.forProducts(BackendChoice.Shape.of(matrix), width, work));
    long useful = Math.min(matrix.blocks(), work / matrix.workPerThread());
    int members = borrowed != null ? threads : (int) Math.max(1, Math.min(threads, useful));
    shares = divide(workBefore, members);
    workerOfMember = new int[members];
    footprint = new Footprint(matrix, width);
    Limits.requireBytes(
        footprint.classPairs(members), width + " classes on " + Text.count(members, "thread"));
    int helpers =
        HeapBudget.grant(
            (borrowed != null ? borrowed.size() : members) - 1,
            footprint.worker(),
            footprint.solver() + footprint.classPairs(members) + footprint.worker());
    kernels = new Kernels[members];
    Arrays.setAll(kernels, member -> algebra.kernels());
    products = new BlockProducts[1 + helpers];
    try {
      Arrays.setAll(products, worker -> keep(algebra.products(matrix, width)));
    } catch (RuntimeException | Error e) {
      leases.forEach(Matrix.Lease::close);
      throw e;
    }
    pool = borrowed != null ? borrowed : new WorkerPool(products.length);
  }

  /** A sweeper over another matrix that borrows these threads, and so is not to be closed. */
  Sweeper on(Matrix other, int width) {
    return new Sweeper(other, width, algebra.backend(), members(), pool);
  }

  /** A way to fuse a product with the transpose and the product after it, where that pays. */
  public Optional<RoundTrip> roundTrip(int width) {
    return algebra.takesTransposes()
            && matrix instanceof DenseMatrix dense
            && RoundTrip.pays(matrix, width)
        ? Optional.of(new RoundTrip(dense, width, this))
        : Optional.empty();
  }

  private <T extends Matrix.Lease> T keep(T lease) {
    leases.add(lease);
    return lease;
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

  /**
   * The name of the arithmetic: "sparse", or the back end of the products, with "+nd4j" once other
   * work has gone there.
   */
  public String backend() {
    boolean mixed = calledOnNd4j && algebra.backend() != Backend.ND4J;
    return matrix.isDense() ? algebra.backend() + (mixed ? "+" + Backend.ND4J : "") : "sparse";
  }

  /** The number of shares of the blocks, which is the most threads that can be at work. */
  public int members() {
    return kernels.length;
  }

  /**
   * Within a {@link RowMap}, the thread that is serving a member: a number below {@link #members}.
   * Scratch space belongs to it, whereas sums belong to the member.
   */
  public int worker(int member) {
    return workerOfMember[member];
  }

  public Kernels kernels(int member) {
    return kernels[member];
  }

  /**
   * Block by block: scores ← X·weights, unless weights is null; then the map; then total ←
   * Xᵀ·factors, unless total is null. Weights and total must be different arrays.
   */
  public void sweep(
      double @Nullable [] weights, double[][][] scores, RowMap map, double @Nullable [] total) {
    sweepBlocks(weights, scores, map, total, false);
  }

  /** scores ← X·weights. */
  public void multiply(double[] weights, double[][][] scores) {
    sweep(weights, scores, (member, block) -> scores[block], null);
  }

  /** total ← (X with its entries squared)ᵀ·factors. */
  public void sweepSquares(RowMap map, double[] total) {
    sweepBlocks(null, new double[0][][], map, total, true);
  }

  /**
   * Xᵀ·diag(factors[p])·X for each p below {@code count}. Only the lower triangles are valid, and
   * the rows end soon after the diagonal.
   */
  public double[][][] grams(int count, RowMap map) {
    double each = footprint.grams(count);
    return Limits.allocating(
        Math.min(2, members()) * each,
        "a dense Hessian of " + matrix.columns() + " features",
        () -> {
          int wanted = Math.min(products.length, members() - 1);
          int granted = HeapBudget.grant(wanted, each, each);
          return sumGrams(count, map, granted == wanted ? products.length : Math.max(1, granted));
        });
  }

  /** Room for the factor of a Hessian with {@code order} rows, which lasts until this is closed. */
  public Curvature.Factorization cholesky(int order) {
    Backend grams = gramsBackend(width * (width + 1) / 2);
    return keep(algebraOf(choice.forCholesky(order, grams)).cholesky(order));
  }

  private Backend gramsBackend(int count) {
    return choice.forGrams(BackendChoice.Shape.of(matrix), count, algebra.backend());
  }

  private DenseAlgebra algebraOf(Backend backend) {
    calledOnNd4j |= backend == Backend.ND4J;
    return DenseAlgebra.of(backend);
  }

  private double[][][] sumGrams(int count, RowMap map, int workers) {
    DenseAlgebra chosen = algebraOf(gramsBackend(count));
    double[][][] total = Grams.zeros(count, matrix.columns());
    double[][][][] partial = new double[workers][0][][];
    List<BlockGrams> sums = new ArrayList<>();
    try {
      while (sums.size() < workers) {
        sums.add(chosen.grams(matrix, count));
      }
      inTurns(
          workers,
          (worker, member) -> {
            if (member > 0 && partial[worker].length == 0) {
              partial[worker] = Grams.zeros(count, matrix.columns());
            }
            double[][][] grams = member == 0 ? total : partial[worker];
            for (int block = shares[member]; block < shares[member + 1]; block++) {
              sums.get(worker).addGrams(block, map.apply(member, block), grams);
            }
            sums.get(worker).flush(grams);
          },
          (worker, member) -> Grams.drain(partial[worker], total));
    } finally {
      sums.forEach(BlockGrams::close);
    }
    return total;
  }

  private void sweepBlocks(
      double @Nullable [] weights,
      double[][][] scores,
      RowMap map,
      double @Nullable [] total,
      boolean squared) {
    if (total != null) {
      Arrays.fill(total, 0);
    }
    inTurns(
        products.length,
        (worker, member) -> {
          BlockProducts own = products[worker];
          if (weights != null && member == worker) {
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
        },
        (worker, member) -> {
          if (total != null) {
            products[worker].addSumsTo(total);
          }
        });
  }

  /** Serves so many members at a time, and merges their sums in order on the calling thread. */
  private void inTurns(int workers, Turn work, Turn merge) {
    for (int served = 0; served < members(); served += workers) {
      int first = served;
      int busy = Math.min(workers, members() - first);
      for (int worker = 0; worker < busy; worker++) {
        workerOfMember[first + worker] = worker;
      }
      pool.run(
          worker -> {
            if (worker < busy) {
              work.take(worker, first + worker);
            }
          });
      for (int worker = 0; worker < busy; worker++) {
        merge.take(worker, first + worker);
      }
    }
  }

  @Override
  public void close() {
    pool.close();
    leases.forEach(Matrix.Lease::close);
  }
}
