package org.ugm.core.linalg;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ugm.api.Backend;

class ColumnMatrixTest {
  private static final double ROUNDING = 1e-10;

  private final Random random = new Random(1);

  private Matrix matrix(int rows, int columns, double share, boolean ones) {
    MatrixBuilder builder = new MatrixBuilder();
    Row row = new Row();
    for (int i = 0; i < rows; i++) {
      row.clear();
      for (int j = 0; j < columns; j++) {
        row.add(j, random.nextDouble() >= share ? 0 : ones ? 1 : random.nextGaussian());
      }
      builder.add(row);
    }
    return builder.build(columns, 0);
  }

  private static double entry(Matrix matrix, int row, int column) {
    return column == matrix.columns() ? 1 : matrix.get(row, column);
  }

  @ParameterizedTest
  @CsvSource({
    "1100, 9, 1, false, 1",
    "601, 300, 1, false, 3",
    "1500, 40, 0.1, true, 1",
    "5000, 4, 0.3, false, 5"
  })
  void productsAgreeWithPlainSums(int rows, int columns, double share, boolean ones, int width) {
    Matrix source = matrix(rows, columns, share, ones);
    ColumnMatrix matrix = ColumnMatrix.of(source);
    double[] weights = random.doubles((long) columns * width).map(u -> u < 0.6 ? 0 : u).toArray();
    double[] expected = new double[weights.length];
    for (int i = 0; i < rows; i++) {
      double[] scores = new double[width];
      for (int c = 0; c < weights.length; c++) {
        scores[c % width] += source.get(i, c / width) * weights[c];
      }
      for (int c = 0; c < weights.length; c++) {
        expected[c] += source.get(i, c / width) * scores[c % width];
      }
    }
    for (Backend backend : Backend.values()) {
      try (Sweeper sweeper = new Sweeper(matrix, width, backend, 2)) {
        double[][][] scores = matrix.newScores(width);
        double[] found = new double[weights.length];
        sweeper.sweep(weights, scores, (member, block) -> scores[block], found);
        assertArrayEquals(expected, found, ROUNDING, backend.toString());
      }
    }
  }

  @ParameterizedTest
  @CsvSource({
    "1100, 9, 1, false, 1",
    "601, 300, 1, false, 3",
    "1500, 40, 0.1, true, 1",
    "1500, 40, 0.1, false, 2",
    "1500, 40, 0.1, true, 2"
  })
  void aSelectionsGramMatrixAgreesWithPlainSums(
      int rows, int columns, double share, boolean ones, int width) {
    Matrix source = matrix(rows, columns, share, ones);
    ColumnMatrix matrix = ColumnMatrix.of(source);
    int[] coordinates =
        IntStream.concat(
                IntStream.of(columns * width), random.ints(0, columns * width).distinct().limit(8))
            .toArray();
    Selection selection = new Selection(coordinates, width);
    int first = ones ? 2 : 0;
    double[] sums =
        new double[ColumnBlock.rowStart(coordinates.length) - ColumnBlock.rowStart(first)];
    for (int block = 0; block < matrix.blocks(); block++) {
      double[][][] weights = new double[width][width][];
      for (int k = 0; k < width * width; k++) {
        int scores = k / width + k % width;
        weights[k / width][k % width] = matrix.byBlock(i -> Math.cos(i + scores))[block];
      }
      matrix.block(block).addGram(selection, first, weights, sums, new SimdKernels());
    }
    for (int a = first, at = 0; a < coordinates.length; a++) {
      for (int b = 0; b <= a; b++) {
        double sum = 0;
        for (int i = 0; i < rows; i++) {
          sum +=
              entry(source, i, coordinates[a] / width)
                  * entry(source, i, coordinates[b] / width)
                  * Math.cos(i + coordinates[a] % width + coordinates[b] % width);
        }
        assertEquals(sum, sums[at++], ROUNDING);
      }
    }
  }
}
