package org.ugm.core.linalg;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ugm.api.Backend;
import org.ugm.api.Curvature;

/** The other back ends against the scalar one. {@link SweeperTest} does so for the products. */
class DenseAlgebraTest {
  private static double[][] values(int rows, int columns) {
    return SweeperTest.random(new Random(rows), rows, columns, 1, false);
  }

  private static Matrix matrix(int rows, int columns) {
    return SweeperTest.store(values(rows, columns), false);
  }

  /** With factors that are positive, negative, of both signs, and zero. */
  private static double[][][] grams(Matrix matrix, Backend backend, int threads) {
    List<double[][]> factors =
        List.of(
            matrix.byBlock(i -> 1.0 / (1 + i)),
            matrix.byBlock(i -> -1 - i % 3),
            matrix.byBlock(i -> i % 5 - 2),
            matrix.byBlock(i -> 0));
    try (Sweeper sweeper = new Sweeper(matrix, 2, backend, threads)) {
      return sweeper.grams(
          factors.size(),
          (member, block) -> factors.stream().map(all -> all[block]).toArray(double[][]::new));
    }
  }

  @ParameterizedTest
  @CsvSource({"1,1,1", "5,3,2", "1301,37,3", "700,256,1", "1003,263,2", "9,301,2"})
  void gramsAgreeAndRepeat(int rows, int columns, int threads) {
    Matrix matrix = matrix(rows, columns);
    double[][][] expected = grams(matrix, Backend.SCALAR, 1);
    double[][][] actual = grams(matrix, Backend.ND4J, threads);
    for (int p = 0; p < expected.length; p++) {
      for (int j = 0; j < columns; j++) {
        assertThat(Arrays.copyOf(actual[p][j], j + 1))
            .containsExactly(Arrays.copyOf(expected[p][j], j + 1), within(1e-9));
      }
    }
    assertThat(Arrays.deepEquals(grams(matrix, Backend.ND4J, threads), actual)).isTrue();
  }

  private static double[][] definite(int order) {
    double[][] x = values(order, order);
    double[][] lower = new double[order][];
    for (int i = 0; i < order; i++) {
      double[] row = x[i];
      lower[i] = new double[i + 1];
      Arrays.setAll(lower[i], j -> Vectors.dot(row, x[j]));
      lower[i][i] += 1;
    }
    return lower;
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 65, 300})
  void choleskySolvesAgree(int order) {
    double[] expected = new Random(1).doubles(order).toArray();
    double[] actual = expected.clone();
    Curvature.Factorization scalar = Cholesky.factorization();
    assertThat(scalar.factor(definite(order))).isTrue();
    scalar.solve(expected);
    try (Sweeper sweeper = new Sweeper(matrix(3, 3), 1, Backend.ND4J, 1)) {
      Curvature.Factorization factorization = sweeper.cholesky(order);
      assertThat(factorization).isInstanceOf(Nd4jCholesky.class);
      assertThat(factorization.factor(definite(order))).isTrue();
      factorization.solve(actual);
    }
    assertThat(actual).containsExactly(expected, within(1e-10));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, -1, Double.NaN})
  void aBadPivotIsReportedAndSpoilsNoLaterFactor(double pivot) {
    for (Backend backend : List.of(Backend.SCALAR, Backend.ND4J)) {
      try (CholeskyFactor factor = DenseAlgebra.of(backend).cholesky(2)) {
        assertThat(factor.factor(new double[][] {{1}, {0, pivot}})).isFalse();
        assertThat(factor.factor(new double[][] {{4}, {0, 16}})).isTrue();
        double[] vector = {4, 32};
        factor.solve(vector);
        assertThat(vector).containsExactly(1, 2);
      }
    }
  }

  @Test
  void aFactorEndsWithItsRun() {
    Curvature.Factorization factorization;
    try (Sweeper sweeper = new Sweeper(matrix(3, 3), 1, Backend.ND4J, 1)) {
      factorization = sweeper.cholesky(1);
    }
    assertThatThrownBy(() -> factorization.solve(new double[1]))
        .isInstanceOf(IllegalStateException.class);
  }

  @ParameterizedTest
  @CsvSource({"1,1,1", "600,7,241", "70,263,130"})
  void projectionsMatchDotProducts(int rows, int columns, int count) {
    double[][] x = values(rows, columns);
    double[][] directions = values(count, columns);
    for (Backend backend : Backend.values()) {
      Matrix features =
          Projection.of(matrix(rows, columns), directions, (k, dot) -> k + dot, backend, 2);
      for (int i = 0; i < rows; i++) {
        int row = i;
        double[] expected = new double[count];
        double[] actual = new double[features.columns()];
        Arrays.setAll(expected, k -> k + Vectors.dot(x[row], directions[k]));
        Arrays.setAll(actual, k -> features.get(row, k));
        assertThat(actual).containsExactly(expected, within(1e-11));
      }
    }
  }
}
