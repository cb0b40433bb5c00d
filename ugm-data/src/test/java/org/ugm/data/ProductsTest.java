package org.ugm.data;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ugm.api.Backend;
import org.ugm.api.Options;

class ProductsTest {
  private final Random random = new Random(1);

  private double[][] randomRows(int rows, int columns, double density) {
    double[][] x = new double[rows][columns];
    for (double[] row : x) {
      Arrays.setAll(row, j -> random.nextDouble() < density ? random.nextGaussian() : 0);
    }
    return x;
  }

  private static FeatureMatrix matrix(double[][] rows) {
    return Table.of(rows, new double[rows.length]).encode();
  }

  @ParameterizedTest
  @CsvSource({
    "1,1,1,1",
    "5003,7,1,1",
    "5003,7,1,3",
    "301,515,1,1",
    "301,515,1,5",
    "3001,400,0.05,1",
    "3001,400,0.05,4",
    "9,4,0,2"
  })
  void productsAgreeWithPlainLoops(int rows, int columns, double density, int width) {
    double[][] x = randomRows(rows, columns, density);
    double[] v = random.doubles(columns * (long) width).toArray();
    double[] r = random.doubles(rows * (long) width).toArray();
    double[] xv = new double[r.length];
    double[] xtr = new double[v.length];
    for (int i = 0; i < rows; i++) {
      for (int j = 0; j < columns; j++) {
        for (int k = 0; k < width; k++) {
          xv[i * width + k] += x[i][j] * v[j * width + k];
          xtr[j * width + k] += x[i][j] * r[i * width + k];
        }
      }
    }
    FeatureMatrix matrix = matrix(x);
    assertThat(Fixtures.rows(matrix)).isDeepEqualTo(x);
    for (Backend backend : List.of(Backend.SCALAR, Backend.SIMD)) {
      for (int threads : new int[] {1, 3}) {
        Options options = Options.defaults().withBackend(backend).withThreads(threads);
        try (Products products = matrix.products(width, options)) {
          double[] scores = r.clone();
          double[] sums = v.clone();
          products.multiply(v, scores);
          products.multiplyTransposed(r, sums);
          assertThat(scores).containsExactly(xv, within(1e-10));
          assertThat(sums).containsExactly(xtr, within(1e-10));
        }
      }
    }
  }

  @Test
  void anOverflowDoesNotReachTheNextProduct() {
    try (Products products = matrix(randomRows(1001, 3, 1)).products()) {
      products.multiply(new double[] {Double.POSITIVE_INFINITY, 0, 0}, new double[1001]);
      double[] sums = new double[3];
      products.multiplyTransposed(new double[1001], sums);
      assertThat(sums).containsExactly(new double[3], within(0.0));
    }
  }

  @Test
  void misuseIsNamed() {
    FeatureMatrix matrix = matrix(randomRows(3, 2, 1));
    double[] two = new double[2];
    Products products = matrix.products();
    assertThatThrownBy(() -> products.multiply(new double[3], two))
        .hasMessageContaining("the factor has the length 3, not 2");
    assertThatThrownBy(() -> products.multiplyTransposed(new double[3], new double[3]))
        .hasMessageContaining("the result has the length 3, not 2");
    assertThatThrownBy(() -> products.multiply(two, two)).hasMessageContaining("different arrays");
    products.close();
    assertThatThrownBy(() -> products.multiply(two, new double[3])).hasMessageContaining("closed");
    assertThatThrownBy(() -> matrix.products(0, Options.defaults())).hasMessageContaining("not 0");
  }
}
