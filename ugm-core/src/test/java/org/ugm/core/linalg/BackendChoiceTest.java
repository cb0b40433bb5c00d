package org.ugm.core.linalg;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ugm.api.Backend;
import org.ugm.core.linalg.BackendChoice.Shape;

class BackendChoiceTest {
  private static final class Fake implements BackendChoice.Installation {
    final String parts;
    boolean started;

    Fake(String parts) {
      this.parts = parts;
    }

    @Override
    public boolean hasVectors() {
      return parts.contains("vectors");
    }

    @Override
    public boolean forcesBlasKernels() {
      return parts.contains("forced");
    }

    @Override
    public boolean startNd4j() {
      started = parts.contains("nd4j");
      return started;
    }
  }

  /** The choices are for the products, the Gram matrices and the factorization. */
  @ParameterizedTest
  @CsvSource({
    "AUTO, vectors nd4j, 10, 10, 1, true, scalar scalar scalar",
    "AUTO, vectors nd4j, 100000, 100, 10, true, simd simd simd",
    "AUTO, vectors nd4j, 5000, 2400, 1, true, simd simd nd4j",
    "AUTO, vectors nd4j, 5000, 2400, 1, false, simd simd nd4j",
    "AUTO, vectors nd4j, 100000, 1500, 1, true, simd nd4j nd4j",
    "AUTO, vectors nd4j forced, 100000, 1500, 1, true, simd simd simd",
    "AUTO, vectors nd4j, 10000000, 200, 1, true, simd simd simd",
    "AUTO, vectors nd4j, 30000, 1000, 100, true, nd4j nd4j nd4j",
    "AUTO, vectors nd4j forced, 30000, 1000, 100, true, simd simd simd",
    "AUTO, vectors, 5000, 2400, 1, true, simd simd simd",
    "AUTO, nd4j, 1000, 100, 3, true, scalar scalar scalar",
    "AUTO, nd4j, 100000, 100, 10, true, nd4j nd4j nd4j",
    "AUTO, nd4j, 100000, 100, 10, false, scalar scalar scalar",
    "AUTO, nd4j, 50000, 1000, 1, true, scalar nd4j nd4j",
    "AUTO, nd4j, 3000000, 100, 10, true, scalar nd4j nd4j",
    "AUTO, none, 100000, 2400, 10, true, scalar scalar scalar",
    "ND4J, vectors nd4j, 10, 10, 1, true, nd4j nd4j nd4j",
    "ND4J, vectors nd4j, 1000, 100, 1, false, simd simd nd4j",
    "ND4J, vectors, 1000, 100, 1, false, simd simd simd",
    "SIMD, vectors nd4j, 100000, 2400, 1, true, simd simd simd",
    "SCALAR, vectors nd4j, 100000, 2400, 1, true, scalar scalar scalar"
  })
  void nd4jIsStartedOnlyWhereItIsChosen(
      Backend requested,
      String parts,
      long rows,
      int columns,
      int width,
      boolean dense,
      String expected) {
    Fake installation = new Fake(parts);
    BackendChoice choice = new BackendChoice(requested, installation);
    Shape shape = new Shape(rows, columns, dense);
    Backend products = choice.forProducts(shape, width, rows * columns * width);
    Backend grams = choice.forGrams(shape, width * (width + 1) / 2, products);
    Backend cholesky = choice.forCholesky(columns * width, grams);
    assertThat(products + " " + grams + " " + cholesky).isEqualTo(expected);
    assertThat(!installation.started || expected.contains("nd4j")).isTrue();
  }

  @ParameterizedTest
  @CsvSource({
    "nd4j, 100, SCALAR",
    "nd4j, 5000, ND4J",
    "none, 5000, SCALAR",
    "vectors nd4j, 100, SIMD"
  })
  void aFeatureMapMustRepayTheStartInOneProduct(String parts, int directions, Backend expected) {
    BackendChoice choice = new BackendChoice(Backend.AUTO, new Fake(parts));
    assertThat(choice.forProjection(new Shape(10_000, 1000, true), directions, 100))
        .isEqualTo(expected);
  }
}
