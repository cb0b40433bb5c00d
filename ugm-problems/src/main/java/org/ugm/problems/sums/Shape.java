package org.ugm.problems.sums;

import java.io.Serializable;
import org.ugm.core.linalg.Matrix;
import org.ugm.core.linalg.MatrixBuilder;

/**
 * The size of a data set, and what work on it costs in multiply-adds of the dense kernel. The costs
 * ignore how the rows are spread; {@link RemoteRows} has what a cluster adds.
 */
public record Shape(
    long rows,
    int columns,
    long nonZeros,
    double squaredRowLengths,
    double greatestRowNorm,
    double totalWeight,
    double greatestOffset)
    implements Serializable {
  private static final double DENSE_READ = 4;
  private static final double SPARSE_ENTRY = 12;
  private static final double LOSS = 80;

  public static Shape of(Matrix matrix, double totalWeight, double greatestOffset) {
    return new Shape(
        matrix.rows(),
        matrix.columns(),
        matrix.nonZeros(),
        matrix.squaredRowLengths(),
        matrix.greatestRowNorm(),
        totalWeight,
        greatestOffset);
  }

  /** The shape of these rows and those together. */
  public Shape plus(Shape other) {
    return new Shape(
        rows + other.rows,
        columns,
        nonZeros + other.nonZeros,
        squaredRowLengths + other.squaredRowLengths,
        Math.max(greatestRowNorm, other.greatestRowNorm),
        totalWeight + other.totalWeight,
        Math.max(greatestOffset, other.greatestOffset));
  }

  public double productCost(int width) {
    return isDense()
        ? (double) rows * columns * Math.max(DENSE_READ, width)
        : SPARSE_ENTRY * nonZeros * (width == 1 ? 1 : 2 * Math.ceil(width / 8.0));
  }

  public double lossCost(int width) {
    return LOSS * rows * width;
  }

  public double hessianCost(int width) {
    double perPair =
        isDense()
            ? (double) rows * columns * (0.75 * columns + DENSE_READ)
            : SPARSE_ENTRY * squaredRowLengths / 2;
    return width * (width + 1) / 2.0 * (perPair + SPARSE_ENTRY * columns * columns)
        + lossCost(width);
  }

  private boolean isDense() {
    return MatrixBuilder.suitsDense(nonZeros, rows, columns);
  }
}
