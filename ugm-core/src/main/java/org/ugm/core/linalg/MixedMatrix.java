package org.ugm.core.linalg;

import java.util.Arrays;

/**
 * Dense columns of numbers beside one-hot columns, of which only the codes are kept. Both parts
 * have the same blocks.
 */
final class MixedMatrix extends Matrix {
  private static final long serialVersionUID = 1;

  final DenseMatrix numbers;
  final SparseMatrix levels;

  /** The column of the whole for each column of a part, in ascending order. */
  final int[] numberColumns;

  final int[] levelColumns;

  MixedMatrix(DenseMatrix numbers, SparseMatrix levels, int[] numberColumns, int[] levelColumns) {
    super(
        numberColumns.length + levelColumns.length,
        DenseMatrix.blockStarts(numbers.rows(), numbers.columns()));
    this.numbers = numbers;
    this.levels = levels;
    this.numberColumns = numberColumns;
    this.levelColumns = levelColumns;
  }

  /** The same with a dense column for each level. */
  Matrix expanded() {
    Row entries = new Row();
    return Limits.allocating(
        (double) Double.BYTES * rows() * columns(),
        "a dense copy of the data",
        () ->
            dense(
                rows(),
                columns(),
                (row, elements) -> {
                  copyRow(row, entries);
                  for (int p = 0; p < entries.size(); p++) {
                    elements[entries.index(p)] = entries.value(p);
                  }
                }));
  }

  @Override
  void copyRow(int block, int row, Row out) {
    out.clear();
    SparseBlock codes = levels.block(block).block();
    double[][] arrays = numbers.arrays(block);
    int p = codes.starts()[row];
    int end = codes.starts()[row + 1];
    for (int j = 0; j < arrays.length || p < end; ) {
      if (p < end && (j == arrays.length || levelColumns[codes.indices()[p]] < numberColumns[j])) {
        out.add(levelColumns[codes.indices()[p++]], 1);
      } else if (arrays[j++][row] != 0) {
        out.add(numberColumns[j - 1], arrays[j - 1][row]);
      }
    }
  }

  @Override
  double get(int block, int row, int column) {
    int number = Arrays.binarySearch(numberColumns, column);
    return number >= 0
        ? numbers.get(block, row, number)
        : levels.get(block, row, Arrays.binarySearch(levelColumns, column));
  }

  @Override
  public boolean isDense() {
    return false;
  }

  @Override
  public long nonZeros() {
    return numbers.nonZeros() + levels.nonZeros();
  }

  /** Exact where all rows are equally long, and otherwise a little too much. */
  @Override
  public double squaredRowLengths() {
    return Math.pow(
        Math.sqrt(numbers.squaredRowLengths()) + Math.sqrt(levels.squaredRowLengths()), 2);
  }

  @Override
  public double greatestRowNorm() {
    return Math.nextUp(Math.hypot(numbers.greatestRowNorm(), levels.greatestRowNorm()));
  }

  @Override
  long storedEntries(int block) {
    return numbers.storedEntries(block) + levels.storedEntries(block);
  }

  @Override
  long bufferLength(int width) {
    return numbers.bufferLength(width) + levels.bufferLength(width) + 2L * columns() * width;
  }

  /** The parts sum their own first. */
  @Override
  int gramCopies() {
    return 2;
  }

  @Override
  KernelProducts products(int width, Kernels kernels) {
    return new MixedProducts(this, width, kernels);
  }
}
