package org.ugm.core.linalg;

import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** Products with compressed blocks. With several classes, vectors run across the classes. */
final class SparseProducts implements KernelProducts {
  private final SparseMatrix matrix;
  private final int width;
  private final int stride;
  private final Kernels kernels;
  private final double[] sums;
  private final double[] perRow;
  private final StoredBlock.Opener opener = new StoredBlock.Opener();
  private @Nullable SparseBlock open;
  private int openIndex;
  private double[] weights;
  private double[] squares = new double[0];

  SparseProducts(SparseMatrix matrix, int width, Kernels kernels) {
    this.matrix = matrix;
    this.width = width;
    this.kernels = kernels;
    stride = stride(width, kernels.leastStride());
    sums = new double[Math.multiplyExact(matrix.columns(), stride)];
    weights = new double[stride == width ? 0 : sums.length];
    perRow = new double[MatrixBuilder.BLOCK_ROWS * stride];
  }

  /** The room for each column's numbers: a whole vector at least, if there are several. */
  static int stride(int width, int least) {
    return width == 1 ? 1 : Math.max(width, least);
  }

  @Override
  public void load(double[] flat) {
    if (stride == width) {
      weights = flat;
      return;
    }
    for (int j = 0; j < matrix.columns(); j++) {
      System.arraycopy(flat, j * width, weights, j * stride, width);
    }
  }

  @Override
  public void multiply(int block, double[][] scores) {
    if (width == 1) {
      opened(block).multiply(weights, scores[0]);
    } else {
      kernels.gather(opened(block), weights, stride, perRow);
      Interleaving.split(perRow, 0, stride, matrix.blockRows(block), scores);
    }
  }

  @Override
  public void clear() {
    Arrays.fill(sums, 0);
  }

  @Override
  public void addTransposed(int block, double[][] factors, boolean squared) {
    SparseBlock entries = squared ? squared(opened(block)) : opened(block);
    if (width == 1) {
      entries.addTransposed(factors[0], sums);
    } else {
      Interleaving.merge(factors, entries.rows(), perRow, 0, stride);
      kernels.scatter(entries, perRow, stride, sums);
    }
  }

  @Override
  public void addSumsTo(double[] total) {
    if (stride == width) {
      Vectors.axpy(1, sums, total);
      return;
    }
    for (int j = 0; j < matrix.columns(); j++) {
      for (int k = 0; k < width; k++) {
        total[j * width + k] += sums[j * stride + k];
      }
    }
  }

  @Override
  public void addGrams(int block, double[][] factors, double[][][] grams) {
    SparseBlock entries = opened(block);
    for (int p = 0; p < grams.length; p++) {
      for (int i = 0; i < entries.rows(); i++) {
        entries.addOuterProduct(i, factors[p][i], grams[p]);
      }
    }
  }

  /** Remembered, so that a pass with both products opens each block once. */
  private SparseBlock opened(int block) {
    if (open == null || block != openIndex) {
      open = opener.open(matrix.block(block));
      openIndex = block;
    }
    return open;
  }

  private SparseBlock squared(SparseBlock block) {
    double[] values = block.values();
    if (values == null) {
      return block;
    }
    if (squares.length < values.length) {
      squares = new double[values.length];
    }
    Vectors.multiply(values, values, squares);
    return new SparseBlock(block.starts(), block.indices(), squares);
  }
}
