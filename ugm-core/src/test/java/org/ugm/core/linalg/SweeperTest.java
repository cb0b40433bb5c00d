package org.ugm.core.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.IntRange;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ugm.api.Backend;

/** Every storage and back end against triple loops. */
class SweeperTest {
  static double[][] random(Random random, int rows, int columns, double density, boolean ones) {
    double[][] values = new double[rows][columns];
    for (double[] row : values) {
      Arrays.setAll(
          row,
          j ->
              random.nextDouble() >= density
                  ? 0
                  : ones ? 1 : Math.rint(random.nextGaussian() * 1000) / 1000);
    }
    return values;
  }

  static Matrix store(double[][] values, boolean compact) {
    MatrixBuilder builder = new MatrixBuilder();
    if (compact) {
      builder.saveMemory();
    }
    Row row = new Row();
    for (double[] elements : values) {
      row.clear();
      for (int j = 0; j < elements.length; j++) {
        row.add(j, elements[j]);
      }
      builder.add(row);
    }
    return builder.build(values[0].length, 0);
  }

  @Property(tries = 80, seed = "1")
  void productsMatchPlainLoops(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 20) int width, @ForAll Backend backend) {
    Random random = new Random(seed);
    int rows = List.of(1, 3, 9, 130, 517, 1100).get(random.nextInt(6));
    int columns = List.of(1, 5, 17, 63, 257, 301).get(random.nextInt(6));
    double[][] x =
        random(random, rows, columns, random.nextBoolean() ? 1 : 0.1, random.nextInt(3) == 0);
    Matrix matrix = store(x, random.nextBoolean());
    double[] weights = random.doubles(columns * width, -1, 1).toArray();
    double[] expected = new double[weights.length];
    double[] expectedSquares = new double[weights.length];
    for (double[] row : x) {
      for (int k = 0; k < width; k++) {
        double score = 0;
        for (int j = 0; j < columns; j++) {
          score += row[j] * weights[j * width + k];
        }
        for (int j = 0; j < columns; j++) {
          expected[j * width + k] += row[j] * score;
          expectedSquares[j * width + k] += row[j] * row[j] * score;
        }
      }
    }
    double[][][] scores = matrix.newScores(width);
    double[] total = new double[weights.length];
    try (Sweeper sweeper = new Sweeper(matrix, width, backend, 1 + random.nextInt(3))) {
      sweeper.sweep(weights, scores, (member, block) -> scores[block], total);
      assertThat(total).containsExactly(expected, within(1e-8));
      sweeper.sweepSquares((member, block) -> scores[block], total);
      assertThat(total).containsExactly(expectedSquares, within(1e-8));
    }
  }

  /** A tile's last vector overlaps the one before it, in another way at each width. */
  @Test
  void sparseTilesMatchPlainLoopsAtEveryWidth() {
    Random random = new Random(3);
    Matrix matrix = store(random(random, 90, 60, 0.15, false), false);
    for (int width = 2; width <= 8 * Kernels.PADDING + 1; width++) {
      double[] weights = random.doubles(60L * width, -1, 1).toArray();
      assertThat(roundTrip(matrix, weights, Backend.SIMD))
          .as("width %d", width)
          .containsExactly(roundTrip(matrix, weights, Backend.SCALAR), within(1e-10));
    }
  }

  private static double[] roundTrip(Matrix matrix, double[] weights, Backend backend) {
    int width = weights.length / matrix.columns();
    double[][][] scores = matrix.newScores(width);
    double[] total = new double[weights.length];
    try (Sweeper sweeper = new Sweeper(matrix, width, backend, 1)) {
      sweeper.sweep(weights, scores, (member, block) -> scores[block], total);
    }
    return total;
  }

  @ParameterizedTest
  @CsvSource({"700,7,1,SIMD", "70,263,1,SIMD", "70,263,1,SCALAR", "700,40,0.1,SIMD"})
  void gramsMatchPlainLoops(int rows, int columns, double density, Backend backend) {
    double[][] x = random(new Random(1), rows, columns, density, false);
    Matrix matrix = store(x, true);
    List<double[][]> factors =
        IntStream.range(0, 3).mapToObj(p -> matrix.byBlock(i -> p + i % 5)).toList();
    try (Sweeper sweeper = new Sweeper(matrix, 2, backend, 2)) {
      double[][][] grams =
          sweeper.grams(
              3,
              (member, block) ->
                  factors.stream().map(arrays -> arrays[block]).toArray(double[][]::new));
      for (int j = 0; j < columns; j++) {
        double[] expected = new double[j + 1];
        for (int i = 0; i < rows; i++) {
          Vectors.axpy((2 + i % 5) * x[i][j], x[i], expected);
        }
        assertThat(Arrays.copyOf(grams[2][j], j + 1)).containsExactly(expected, within(1e-9));
      }
    }
  }

  @Test
  void compactStorageChangesNoValue() {
    double[][] x = random(new Random(2), 1100, 30, 0.2, false);
    x[600][3] = Math.PI;
    x[1050][4] = 1e300;
    Matrix matrix = store(x, true);
    assertThat(matrix.isDense()).isFalse();
    for (int i = 0; i < x.length; i++) {
      int row = i;
      assertThat(IntStream.range(0, 30).allMatch(j -> matrix.get(row, j) == x[row][j])).isTrue();
    }
  }

  @Test
  void aFailureOnAHelperThreadReachesTheCaller() {
    try (WorkerPool pool = new WorkerPool(3)) {
      assertThatThrownBy(() -> pool.run(member -> Objects.checkIndex(member, 2)))
          .isInstanceOf(IndexOutOfBoundsException.class);
      AtomicInteger sum = new AtomicInteger();
      pool.run(sum::addAndGet);
      assertThat(sum).hasValue(3);
    }
  }
}
