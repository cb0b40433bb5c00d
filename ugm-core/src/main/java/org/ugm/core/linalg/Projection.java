package org.ugm.core.linalg;

import java.util.Arrays;
import org.ugm.api.Backend;

/** The product of a matrix with many directions, as a feature map needs it. */
public final class Projection {
  // So many directions at a time: their weights and a block's scores then stay in cache.
  private static final int MOST_DIRECTIONS = 120;

  /** What becomes of a row's dot product with a direction. Several threads call it at once. */
  @FunctionalInterface
  public interface Feature {
    double of(int direction, double product);
  }

  private Projection() {}

  /**
   * The dense matrix of feature(k, ⟨row i, directions[k]⟩). It does not depend on the thread count.
   */
  public static Matrix of(
      Matrix matrix, double[][] directions, Feature feature, Backend requested, int threads) {
    int panels = Math.max(1, (directions.length + MOST_DIRECTIONS - 1) / MOST_DIRECTIONS);
    int width = Math.max(1, (directions.length + panels - 1) / panels);
    Backend backend =
        BackendChoice.installed(requested)
            .forProjection(BackendChoice.Shape.of(matrix), directions.length, width);
    double[][][] features = matrix.newScores(directions.length);
    double[][][] panel = new double[matrix.blocks()][][];
    double[] weights = new double[matrix.columns() * width];
    try (Sweeper sweeper = new Sweeper(matrix, width, backend, threads)) {
      for (int done = 0; done < directions.length; done += width) {
        // The last panel overlaps the one before, so that all have one width.
        int first = Math.min(done, directions.length - width);
        Interleaving.merge(
            Arrays.copyOfRange(directions, first, first + width),
            matrix.columns(),
            weights,
            0,
            width);
        Arrays.setAll(panel, block -> Arrays.copyOfRange(features[block], first, first + width));
        sweeper.sweep(
            weights,
            panel,
            (member, block) -> apply(feature, first, panel[block], matrix.blockRows(block)),
            null);
      }
    }
    Arrays.fill(panel, new double[0][]);
    return gather(matrix, features, directions.length);
  }

  private static double[][] apply(Feature feature, int first, double[][] products, int rows) {
    for (int k = 0; k < products.length; k++) {
      for (int i = 0; i < rows; i++) {
        products[k][i] = feature.of(first + k, products[k][i]);
      }
    }
    return products;
  }

  /** Lets go of each block once it is copied, so that the heap never holds the result twice. */
  private static Matrix gather(Matrix source, double[][][] features, int columns) {
    return Matrix.dense(
        source.rows(),
        columns,
        (row, elements) -> {
          int block = source.blockOf(row);
          int i = row - source.blockStart(block);
          for (int k = 0; k < columns; k++) {
            elements[k] = features[block][k][i];
          }
          if (i == source.blockRows(block) - 1) {
            features[block] = new double[0][];
          }
        });
  }
}
