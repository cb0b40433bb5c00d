package org.ugm.core.linalg;

import java.nio.DoubleBuffer;
import org.jspecify.annotations.Nullable;
import org.nd4j.linalg.api.buffer.DataType;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;
import org.ugm.api.InputException;

/** A dense matrix in ND4J's memory. Arrays are column-major, which gemm takes without a copy. */
final class Nd4jMatrix {
  // A NIO buffer, through which data is copied, spans at most 2 GiB.
  private static final int MOST_ELEMENTS = Integer.MAX_VALUE / Double.BYTES;

  private final Matrix shape;
  private final INDArray transposed;

  Nd4jMatrix(Matrix matrix) {
    if (!canHold(matrix)) {
      throw new InputException(
          "the nd4j back end holds at most " + MOST_ELEMENTS + " elements; use the simd back end");
    }
    shape = matrix;
    transposed = zeros(matrix.columns(), matrix.rows());
    DoubleBuffer elements = transposed.data().asNioDouble();
    Row row = new Row();
    for (int i = 0; i < matrix.rows(); i++) {
      matrix.copyRow(i, row);
      for (int p = 0; p < row.size(); p++) {
        elements.put(i * matrix.columns() + row.index(p), row.value(p));
      }
    }
  }

  static boolean canHold(Matrix matrix) {
    return (long) matrix.rows() * matrix.columns() <= MOST_ELEMENTS;
  }

  Products products(int width, int threads) {
    return new Products(width, threads);
  }

  private static INDArray zeros(int rows, int columns) {
    return Nd4j.create(DataType.DOUBLE, new long[] {rows, columns}, 'f');
  }

  /** One run's buffers. */
  final class Products {
    private final int width;
    private final INDArray perColumn;
    private final INDArray perRow;
    private final DoubleBuffer columnData;
    private final DoubleBuffer rowData;
    private final double[] line = new double[shape.columns()];
    private final double[] blockData;

    private Products(int width, int threads) {
      this.width = width;
      // Of the layouts, these two make OpenBLAS fastest on a few classes.
      perColumn = zeros(shape.columns(), width);
      perRow = zeros(width, shape.rows());
      columnData = perColumn.data().asNioDouble();
      rowData = perRow.data().asNioDouble();
      blockData = new double[shape.blockRows(0) * width];
      Nd4j.factory().blas().setMaxThreads(threads);
    }

    /** See {@link Sweeper#sweep}. */
    void sweep(
        double @Nullable [] weights,
        double[][][] scores,
        Sweeper.RowMap map,
        double @Nullable [] total) {
      if (weights != null) {
        for (int k = 0; k < width; k++) {
          for (int j = 0; j < line.length; j++) {
            line[j] = weights[j * width + k];
          }
          columnData.put(k * line.length, line);
        }
        Nd4j.gemm(perColumn, transposed, perRow, true, false, 1, 0);
      }
      for (int block = 0; block < shape.blocks(); block++) {
        int start = shape.blockStart(block) * width;
        int rows = shape.blockRows(block);
        if (weights != null) {
          rowData.get(start, blockData, 0, rows * width);
          Interleaving.split(blockData, 0, width, rows, scores[block]);
        }
        double[][] factors = map.apply(0, block);
        if (total != null) {
          Interleaving.merge(factors, rows, blockData, 0, width);
          rowData.put(start, blockData, 0, rows * width);
        }
      }
      if (total != null) {
        Nd4j.gemm(transposed, perRow, perColumn, false, true, 1, 0);
        for (int k = 0; k < width; k++) {
          columnData.get(k * line.length, line);
          for (int j = 0; j < line.length; j++) {
            total[j * width + k] = line[j];
          }
        }
      }
    }
  }
}
