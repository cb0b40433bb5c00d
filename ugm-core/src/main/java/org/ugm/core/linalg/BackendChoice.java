package org.ugm.core.linalg;

import org.ugm.api.Backend;

/**
 * Chooses the back end for each kind of dense work, from shape and settings alone, so that runs
 * repeat. ND4J's start-up is always counted, even if it has been paid. The thresholds are where it
 * is repaid within a typical fit; docs/backends.md has the measurements.
 */
final class BackendChoice {
  // Less work, in multiply-adds, does not pay for loading the vector module.
  private static final long WORK_FOR_VECTORS = 20_000;
  // In multiply-adds of one call, the least at which ND4J beats plain loops: over a hundred passes,
  // four Hessians, or one feature map.
  private static final double PRODUCT_BEATS_SCALAR = 1e8;
  private static final double GRAMS_BEAT_SCALAR = 2e10;
  private static final double PROJECTION_BEATS_SCALAR = 1e10;
  // Against vector kernels its lead is smaller, and shows only on many classes or columns.
  private static final double PRODUCT_BEATS_SIMD = 2e9;
  private static final int FEWEST_CLASSES_TO_BEAT_SIMD = 50;
  private static final double GRAMS_BEAT_SIMD = 8e10;
  private static final int FEWEST_COLUMNS_TO_BEAT_SIMD = 1000;
  // With one vector a product is bound by reading the matrix, and does not repay a copy of it.
  private static final int NARROWEST_PRODUCT = 2;
  // The least order at which four factorizations repay the start-up.
  private static final int ORDER_FOR_ND4J = 2000;

  /** The size of a matrix, and whether it is one that ND4J can take. */
  record Shape(long rows, int columns, boolean dense) {
    static Shape of(Matrix matrix) {
      boolean dense =
          matrix.isDense() && matrix.nonZeros() > 0 && !(matrix instanceof ColumnMatrix);
      return new Shape(matrix.rows(), matrix.columns(), dense);
    }

    double elements() {
      return (double) rows * columns;
    }
  }

  /** What can run here. An answer may load a library, so each is asked for last. */
  interface Installation {
    boolean hasVectors();

    /** Whether OpenBLAS is told which kernels to use, which are then seldom its fastest. */
    boolean forcesBlasKernels();

    boolean startNd4j();
  }

  private static final Installation INSTALLED =
      new Installation() {
        @Override
        public boolean hasVectors() {
          return OptionalModule.hasVectors();
        }

        @Override
        public boolean forcesBlasKernels() {
          return System.getenv("OPENBLAS_CORETYPE") != null;
        }

        @Override
        public boolean startNd4j() {
          return OptionalModule.startNd4j();
        }
      };

  private final Backend requested;
  private final Installation installation;

  BackendChoice(Backend requested, Installation installation) {
    this.requested = requested;
    this.installation = installation;
  }

  static BackendChoice installed(Backend requested) {
    if (requested == Backend.SIMD) {
      OptionalModule.requireVectors();
    }
    return new BackendChoice(requested, INSTALLED);
  }

  /** For a run's passes, each of which is so much work. */
  Backend forProducts(Shape shape, int width, long work) {
    double multiplyAdds = shape.elements() * width;
    boolean beatsScalar = width >= NARROWEST_PRODUCT && multiplyAdds >= PRODUCT_BEATS_SCALAR;
    boolean beatsSimd = width >= FEWEST_CLASSES_TO_BEAT_SIMD && multiplyAdds >= PRODUCT_BEATS_SIMD;
    return forMultiplying(shape, width, (double) work, beatsScalar, beatsSimd);
  }

  /** For one product with so many directions, {@code width} of them at a time. */
  Backend forProjection(Shape shape, int directions, int width) {
    double work = shape.elements() * directions;
    return forMultiplying(
        shape, width, work, work >= PROJECTION_BEATS_SCALAR, /* beatsSimd= */ false);
  }

  private Backend forMultiplying(
      Shape shape, int width, double work, boolean beatsScalar, boolean beatsSimd) {
    if (requested == Backend.ND4J && shape.dense()) {
      Nd4jLimits.require(shape.rows(), shape.columns(), width);
      return requested;
    }
    if (requested == Backend.SIMD || requested == Backend.SCALAR) {
      return requested;
    }
    if (work < WORK_FOR_VECTORS) {
      return Backend.SCALAR;
    }
    Backend jvm = installation.hasVectors() ? Backend.SIMD : Backend.SCALAR;
    boolean wins =
        jvm == Backend.SCALAR ? beatsScalar : beatsSimd && !installation.forcesBlasKernels();
    boolean fits = shape.dense() && Nd4jLimits.allow(shape.rows(), shape.columns(), width);
    return wins && fits && installation.startNd4j() ? Backend.ND4J : jvm;
  }

  /** For {@code count} Gram matrices, in a run whose products are on that back end. */
  Backend forGrams(Shape shape, int count, Backend products) {
    if (requested != Backend.AUTO || products == Backend.ND4J) {
      return products;
    }
    double work = shape.elements() * shape.columns() / 2 * count;
    boolean fits = shape.dense() && Nd4jLimits.fits(shape.columns(), shape.columns());
    boolean wins =
        products == Backend.SCALAR
            ? work >= GRAMS_BEAT_SCALAR
            : work >= GRAMS_BEAT_SIMD
                && shape.columns() >= FEWEST_COLUMNS_TO_BEAT_SIMD
                && !installation.forcesBlasKernels();
    return wins && fits && installation.startNd4j() ? Backend.ND4J : products;
  }

  /** For factorizations, in a run whose Gram matrices are on that back end. */
  Backend forCholesky(int order, Backend grams) {
    if (grams == Backend.ND4J || requested == Backend.SIMD || requested == Backend.SCALAR) {
      return grams;
    }
    // The Hessian of a sparse matrix is dense all the same.
    boolean wanted = requested == Backend.ND4J || order >= ORDER_FOR_ND4J;
    return wanted && Nd4jLimits.fits(order, order) && installation.startNd4j()
        ? Backend.ND4J
        : grams;
  }
}
