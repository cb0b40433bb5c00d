package org.ugm.core.linalg;

import org.ugm.api.Backend;

/**
 * The arithmetic of one back end: products, which also make feature maps, Gram matrices and
 * factorizations. What it hands out serves one thread at a time, and must be closed.
 */
sealed interface DenseAlgebra permits JvmAlgebra, Nd4jAlgebra {
  /** The implementation of a back end that {@link BackendChoice} has chosen. */
  static DenseAlgebra of(Backend backend) {
    return switch (backend) {
      case ND4J -> new Nd4jAlgebra();
      case SIMD, SCALAR -> new JvmAlgebra(backend);
      case AUTO -> throw new IllegalArgumentException("auto has yet to be resolved");
    };
  }

  Backend backend();

  /** The loops for the work between the products, such as a loss. */
  Kernels kernels();

  /** Products of the matrix with {@code width} vectors at once. */
  BlockProducts products(Matrix matrix, int width);

  /** Sums for {@code count} weighted Gram matrices at once. */
  BlockGrams grams(Matrix matrix, int count);

  /** Room for the factor of a matrix with {@code order} rows. */
  CholeskyFactor cholesky(int order);

  /** Whether it can multiply by a {@link TransposedMatrix}, as a {@link RoundTrip} must. */
  boolean takesTransposes();
}
