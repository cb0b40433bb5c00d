package org.ugm.problems.sums;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Options;
import org.ugm.core.linalg.ColumnMatrix;
import org.ugm.core.linalg.Matrix;

/** Examples in this machine's memory. Immutable; serializable for Spark's storage alone. */
public final class LocalExamples implements Examples, Serializable {
  private static final long serialVersionUID = 1;

  private final Matrix matrix;
  private final double[][] labels;
  private final double[][] weights;
  private final double @Nullable [][] offsets;
  private final boolean[] unitWeights;
  private final Shape shape;

  /** Takes each row's label and weight by its index. */
  public LocalExamples(Matrix matrix, IntToDoubleFunction label, IntToDoubleFunction weight) {
    this(matrix, label, weight, null);
  }

  /** The same, and a number that is added to each of the row's scores. */
  public LocalExamples(
      Matrix matrix,
      IntToDoubleFunction label,
      IntToDoubleFunction weight,
      @Nullable IntToDoubleFunction offset) {
    this.matrix = matrix;
    offsets = offset == null ? null : matrix.byBlock(offset);
    labels = matrix.byBlock(label);
    weights = matrix.byBlock(weight);
    unitWeights = new boolean[weights.length];
    double[] blockWeights = new double[weights.length];
    for (int block = 0; block < weights.length; block++) {
      int rows = matrix.blockRows(block);
      unitWeights[block] = areOnes(weights[block], rows);
      // A stream's sum is compensated, which the certificate relies on.
      blockWeights[block] = unitWeights[block] ? rows : Arrays.stream(weights[block]).sum();
    }
    double greatestOffset =
        offsets == null
            ? 0
            : Arrays.stream(offsets).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElse(0);
    shape = Shape.of(matrix, Arrays.stream(blockWeights).sum(), greatestOffset);
  }

  /** The same rows with other weights. */
  public LocalExamples reweighted(IntToDoubleFunction weight) {
    return new LocalExamples(matrix, this::label, weight, offsets == null ? null : this::offset);
  }

  /** The same rows, in a {@link ColumnMatrix}. */
  public LocalExamples byColumns() {
    return new LocalExamples(
        ColumnMatrix.of(matrix), this::label, this::weight, offsets == null ? null : this::offset);
  }

  private static boolean areOnes(double[] weights, int count) {
    int ones = 0;
    while (ones < count && weights[ones] == 1) {
      ones++;
    }
    return ones == count;
  }

  public Matrix matrix() {
    return matrix;
  }

  public double label(int row) {
    return at(labels, row);
  }

  public double weight(int row) {
    return at(weights, row);
  }

  /** Zero if the rows have none. */
  public double offset(int row) {
    return offsets == null ? 0 : at(offsets, row);
  }

  /** The offsets of a block's rows, if the rows have any. */
  public double @Nullable [] offsets(int block) {
    return offsets == null ? null : offsets[block];
  }

  private double at(double[][] byBlock, int row) {
    int block = matrix.blockOf(row);
    return byBlock[block][row - matrix.blockStart(block)];
  }

  /** The labels of a block's rows. */
  public double[] labels(int block) {
    return labels[block];
  }

  /** The weights of a block's rows. */
  public double[] weights(int block) {
    return weights[block];
  }

  boolean hasUnitWeights(int block) {
    return unitWeights[block];
  }

  @Override
  public Shape shape() {
    return shape;
  }

  @Override
  public RowSums open(ConfiguredLoss loss, Options options) {
    return new LocalSums(this, loss, options);
  }
}
