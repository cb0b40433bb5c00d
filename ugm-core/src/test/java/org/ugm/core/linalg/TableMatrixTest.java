package org.ugm.core.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.ugm.api.Backend;

/** Numbers beside codes, against the same features in a plain dense matrix. */
class TableMatrixTest {
  private static final int ROWS = 10_101;
  private static final int[] LEVELS = {3, 0, 0, 5, 0, 2};
  private static final int FEATURES = 13;
  private static final int WIDTH = 2;

  private final PagedDoubles[] cells = new PagedDoubles[LEVELS.length];
  private final Matrix plain;
  private final Matrix mixed;

  TableMatrixTest() {
    SplittableRandom random = new SplittableRandom(1);
    Arrays.setAll(cells, c -> new PagedDoubles());
    plain =
        Matrix.dense(
            ROWS,
            FEATURES,
            (row, out) -> {
              for (int c = 0, first = 0; c < LEVELS.length; first += Math.max(1, LEVELS[c++])) {
                double number = c == 1 ? random.nextDouble() : random.nextInt(-50, 50) / 100.0;
                int level = random.nextInt(-1, LEVELS[c]);
                cells[c].add(LEVELS[c] == 0 ? number : level);
                out[first + Math.max(0, level)] = LEVELS[c] == 0 ? number : level < 0 ? 0 : 1;
              }
            });
    mixed =
        TableMatrix.of(
            ROWS,
            IntStream.range(0, LEVELS.length)
                .mapToObj(c -> new TableMatrix.Source(LEVELS[c], cells[c]::copy))
                .toList());
  }

  @Test
  void hasTheSameEntries() {
    assertThat(mixed).isInstanceOf(MixedMatrix.class);
    assertThat(mixed.nonZeros()).isEqualTo(plain.nonZeros());
    assertThat(mixed.greatestRowNorm())
        .isBetween(plain.greatestRowNorm(), 1.2 * plain.greatestRowNorm());
    assertThat(ColumnMatrix.of(mixed).profile())
        .usingRecursiveComparison()
        .isEqualTo(ColumnMatrix.of(plain).profile());
    Row row = new Row();
    for (int i = 0; i < ROWS; i += 101) {
      mixed.copyRow(i, row);
      for (int j = 0, p = 0; j < FEATURES; j++) {
        double copied = p < row.size() && row.index(p) == j ? row.value(p++) : 0;
        assertThat(copied).isEqualTo(mixed.get(i, j)).isEqualTo(plain.get(i, j));
      }
      assertThat(cells[2].get(i)).isEqualTo(plain.get(i, 4));
    }
  }

  @ParameterizedTest
  @EnumSource(names = {"SCALAR", "SIMD"})
  void hasTheSameProducts(Backend backend) {
    assertThat(products(mixed, backend)).containsExactly(products(plain, backend), within(1e-8));
  }

  /** XᵀXW, the same with X squared, and the Gram matrices that XW weighs. */
  private static double[] products(Matrix matrix, Backend backend) {
    double[][][] scores = matrix.newScores(WIDTH);
    Sweeper.RowMap map = (member, block) -> scores[block];
    double[] total = new double[FEATURES * WIDTH];
    DoubleStream.Builder all = DoubleStream.builder();
    try (Sweeper sweeper = new Sweeper(matrix, WIDTH, backend, 2)) {
      sweeper.sweep(new Random(2).doubles(total.length).toArray(), scores, map, total);
      Arrays.stream(total).forEach(all);
      sweeper.sweepSquares(map, total);
      Arrays.stream(total).forEach(all);
      for (double[][] gram : sweeper.grams(WIDTH, map)) {
        IntStream.range(0, FEATURES).forEach(j -> Arrays.stream(gram[j], 0, j + 1).forEach(all));
      }
    }
    return all.build().toArray();
  }
}
