package org.ugm.core.linalg;

import java.nio.DoubleBuffer;
import org.jspecify.annotations.Nullable;
import org.nd4j.linalg.api.ndarray.INDArray;
import org.nd4j.linalg.factory.Nd4j;

/** A dense matrix in ND4J's memory. Arrays are column-major, which gemm takes without a copy. */
final class Nd4jMatrix {
  private final Matrix shape;
  private final INDArray transposed;

  Nd4jMatrix(Matrix matrix) {
    shape = matrix;
    transposed = Nd4jMemory.zeros('f', matrix.columns(), matrix.rows());
    DoubleBuffer elements = transposed.data().asNioDouble();
    double[] row = new double[matrix.columns()];
    for (int block = 0; block < matrix.blocks(); block++) {
      for (int i = 0; i < matrix.blockRows(block); i++) {
        for (int j = 0; j < row.length; j++) {
          row[j] = matrix.get(block, i, j);
        }
        elements.put((matrix.blockStart(block) + i) * row.length, row);
      }
    }
  }

  Products products(int width, int threads, Matrix.Lease lease) {
    return new Products(width, threads, lease);
  }

  void free() {
    transposed.close();
  }

  /** One run's buffers. */
  final class Products {
    private final Matrix.Lease lease;
    private final int width;
    private final INDArray perColumn;
    private final INDArray perRow;
    private final DoubleBuffer columnData;
    private final DoubleBuffer rowData;
    private final double[] array = new double[shape.columns()];
    private final double[] blockData;

    private Products(int width, int threads, Matrix.Lease lease) {
      this.lease = lease;
      this.width = width;
      // Of the layouts, these two make OpenBLAS fastest on a few classes.
      perColumn = Nd4jMemory.zeros('f', shape.columns(), width);
      perRow = Nd4jMemory.zeros('f', width, shape.rows());
      columnData = perColumn.data().asNioDouble();
      rowData = perRow.data().asNioDouble();
      blockData = new double[shape.blockRows(0) * width];
      Nd4j.factory().blas().setMaxThreads(threads);
    }

    void close() {
      perColumn.close();
      perRow.close();
      lease.close();
    }

    /** See {@link Sweeper#sweep}. */
    void sweep(
        double @Nullable [] weights,
        double[][][] scores,
        Sweeper.RowMap map,
        double @Nullable [] total) {
      if (perRow.wasClosed()) {
        // The NIO buffers would write to freed memory, and take the JVM down.
        throw new IllegalStateException("the run is closed");
      }
      if (weights != null) {
        for (int k = 0; k < width; k++) {
          for (int j = 0; j < array.length; j++) {
            array[j] = weights[j * width + k];
          }
          columnData.put(k * array.length, array);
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
          columnData.get(k * array.length, array);
          for (int j = 0; j < array.length; j++) {
            total[j * width + k] = array[j];
          }
        }
      }
    }
  }
}
