package org.ugm.core.linalg;

/** A matrix of compressed rows. */
final class SparseMatrix extends Matrix {
  private static final long serialVersionUID = 1;

  private final StoredBlock[] blocks;
  private final long nonZeros;
  private final double squaredRowLengths;
  private final double greatestRowNorm;

  SparseMatrix(int columns, StoredBlock[] blocks, double greatestRowNorm) {
    super(columns, starts(blocks));
    this.blocks = blocks;
    this.greatestRowNorm = greatestRowNorm;
    long entries = 0;
    double squares = 0;
    for (StoredBlock stored : blocks) {
      int[] starts = stored.block().starts();
      entries += stored.block().indices().length;
      for (int i = 1; i < starts.length; i++) {
        squares += (double) (starts[i] - starts[i - 1]) * (starts[i] - starts[i - 1]);
      }
    }
    nonZeros = entries;
    squaredRowLengths = squares;
  }

  private static int[] starts(StoredBlock[] blocks) {
    int[] starts = new int[blocks.length + 1];
    for (int b = 0; b < blocks.length; b++) {
      starts[b + 1] = Math.addExact(starts[b], blocks[b].block().rows());
    }
    return starts;
  }

  StoredBlock block(int block) {
    return blocks[block];
  }

  @Override
  void copyRow(int block, int row, Row out) {
    blocks[block].copyRow(row, out);
  }

  @Override
  double get(int block, int row, int column) {
    return blocks[block].get(row, column);
  }

  @Override
  public boolean isDense() {
    return false;
  }

  @Override
  public long nonZeros() {
    return nonZeros;
  }

  @Override
  public double squaredRowLengths() {
    return squaredRowLengths;
  }

  @Override
  public double greatestRowNorm() {
    return greatestRowNorm;
  }

  @Override
  long storedEntries(int block) {
    return blocks[block].block().indices().length;
  }

  @Override
  long bufferLength(int width) {
    int stride = SparseProducts.stride(width, Kernels.PADDING);
    return (stride == width ? 1L : 2L) * columns() * stride;
  }

  @Override
  KernelProducts products(int width, Kernels kernels) {
    return new SparseProducts(this, width, kernels);
  }
}
