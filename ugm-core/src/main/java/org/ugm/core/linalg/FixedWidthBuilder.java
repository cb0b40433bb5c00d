package org.ugm.core.linalg;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * A {@link MatrixBuilder} for rows whose width is known. While they are dense they go straight into
 * their blocks, which saves a compressed copy on the way.
 */
public final class FixedWidthBuilder {
  private final int columns;
  private final int height;
  private final List<double[][]> blocks = new ArrayList<>();
  private @Nullable MatrixBuilder compressed;
  private long entries;
  private int rows;

  public FixedWidthBuilder(int columns) {
    this.columns = columns;
    height = DenseMatrix.blockHeight(columns);
  }

  /** Appends a row. */
  public void add(Row row) {
    if (compressed == null && !MatrixBuilder.suitsDense(entries + row.size(), rows + 1L, columns)) {
      compressed = compress();
    }
    if (compressed != null) {
      compressed.add(row);
      return;
    }
    if (rows % height == 0) {
      blocks.add(DenseMatrix.newBlock(height, columns));
    }
    entries += place(row, blocks.get(blocks.size() - 1), rows % height);
    rows = Math.incrementExact(rows);
  }

  /** Finishes the matrix, dense or sparse as {@link MatrixBuilder} would. */
  public Matrix build() {
    if (compressed == null && MatrixBuilder.suitsDense(entries, rows, columns)) {
      return DenseMatrix.ofBlocks(rows, columns, blocks);
    }
    return (compressed == null ? compress() : compressed).build(columns, 0);
  }

  /** Returns the number of entries that are not zero. */
  private int place(Row row, double[][] block, int at) {
    boolean byRows = DenseMatrix.isWide(columns);
    int zeros = 0;
    for (int p = 0; p < row.size(); p++) {
      double value = row.value(p);
      if (value == 0) {
        zeros++;
      } else if (byRows) {
        block[at][row.index(p)] = value;
      } else {
        block[row.index(p)][at] = value;
      }
    }
    return row.size() - zeros;
  }

  private MatrixBuilder compress() {
    MatrixBuilder builder = new MatrixBuilder();
    Matrix soFar = DenseMatrix.ofBlocks(rows, columns, blocks);
    blocks.clear();
    Row row = new Row();
    for (int i = 0; i < rows; i++) {
      soFar.copyRow(i, row);
      builder.add(row);
    }
    return builder;
  }
}
