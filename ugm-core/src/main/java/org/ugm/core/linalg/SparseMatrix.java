package org.ugm.core.linalg;

import java.util.Arrays;

/** A matrix of compressed rows. */
final class SparseMatrix extends Matrix {
  private static final long serialVersionUID = 1;

  private final SparseBlock[] blocks;
  private final long nonZeros;
  private final double squaredRowLengths;

  SparseMatrix(int columns, SparseBlock[] blocks) {
    super(columns, starts(blocks));
    this.blocks = blocks;
    long entries = 0;
    double squares = 0;
    for (SparseBlock block : blocks) {
      entries += block.indices().length;
      for (int i = 0; i < block.rows(); i++) {
        double length = block.starts()[i + 1] - block.starts()[i];
        squares += length * length;
      }
    }
    nonZeros = entries;
    squaredRowLengths = squares;
  }

  private static int[] starts(SparseBlock[] blocks) {
    int[] starts = new int[blocks.length + 1];
    for (int b = 0; b < blocks.length; b++) { starts[b + 1] = Math.addExact(starts[b], blocks[b].rows()); }
    return starts;
  }

  SparseBlock block(int block) { return blocks[block]; }

  @Override void copyRow(int block, int row, Row out) { blocks[block].copyRow(row, out); }

  @Override
  double get(int block, int row, int column) {
    SparseBlock entries = blocks[block];
    int found = Arrays.binarySearch(entries.indices(), entries.starts()[row], entries.starts()[row + 1], column);
    return found < 0 ? 0 : entries.value(found);
  }

  @Override public boolean isDense() { return false; }

  @Override public long nonZeros() { return nonZeros; }

  @Override public double squaredRowLengths() { return squaredRowLengths; }

  @Override long storedEntries(int block) { return blocks[block].indices().length; }

  @Override BlockProducts products(int width, Kernels kernels) { return new SparseProducts(this, width, kernels); }
}
