package org.ugm.problems.objective;

import org.ugm.api.Options;
import org.ugm.core.linalg.Matrix;
import org.ugm.core.linalg.Sweeper;

/** A matrix as a map from one plain vector to another, for one thread. */
public final class MatrixOperator implements AutoCloseable {
  private final Matrix matrix;
  private final Sweeper sweeper;
  private final double[][][] scores;

  public MatrixOperator(Matrix matrix, Options options) {
    this.matrix = matrix;
    sweeper = new Sweeper(matrix, 1, options.backend(), options.threads());
    scores = matrix.newScores(1);
  }

  public void multiply(double[] vector, double[] result) {
    sweeper.multiply(vector, scores);
    for (int block = 0; block < scores.length; block++) {
      System.arraycopy(
          scores[block][0], 0, result, matrix.blockStart(block), matrix.blockRows(block));
    }
  }

  String backend() {
    return sweeper.backend();
  }

  @Override
  public void close() {
    sweeper.close();
  }
}
