package org.ugm.problems.sums;

import java.io.Serializable;
import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntUnaryOperator;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Options;
import org.ugm.core.linalg.ColumnMatrix;
import org.ugm.core.linalg.Matrix;
import org.ugm.core.linalg.MatrixBuilder;
import org.ugm.core.linalg.Row;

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

  /** The same rows with other features. */
  public LocalExamples withMatrix(Matrix other) {
    return new LocalExamples(
        other, this::label, this::weight, offsets == null ? null : this::offset);
  }

  @Override
  public ColumnExamples byColumns() {
    ColumnMatrix columns = ColumnMatrix.of(matrix);
    return new ColumnExamples(withMatrix(columns), columns.profile());
  }

  @Override
  public LocalExamples sample(int count) {
    int[] rows = IntStream.range(0, matrix.rows()).filter(i -> weight(i) > 0).toArray();
    int taken = Math.min(count, rows.length);
    return select(taken, i -> rows[(int) ((long) i * rows.length / taken)]);
  }

  /** A copy of so many rows, each known by its index here. */
  public LocalExamples select(int count, IntUnaryOperator row) {
    return gather(count, i -> this, row);
  }

  /** A copy of these rows, followed by those. */
  public LocalExamples then(LocalExamples later) {
    int own = matrix.rows();
    return gather(
        own + later.matrix.rows(), i -> i < own ? this : later, i -> i < own ? i : i - own);
  }

  private LocalExamples gather(int count, IntFunction<LocalExamples> from, IntUnaryOperator row) {
    MatrixBuilder builder = new MatrixBuilder();
    Row features = new Row();
    for (int i = 0; i < count; i++) {
      from.apply(i).matrix.copyRow(row.applyAsInt(i), features);
      builder.add(features);
    }
    return new LocalExamples(
        builder.build(matrix.columns(), 0),
        i -> from.apply(i).label(row.applyAsInt(i)),
        i -> from.apply(i).weight(row.applyAsInt(i)),
        offsets == null ? null : i -> from.apply(i).offset(row.applyAsInt(i)));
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
