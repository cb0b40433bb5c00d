package org.ugm.core.linalg;

import org.ugm.api.Backend;

/** The simd and scalar back ends, which read a matrix where it lies, dense or sparse. */
record JvmAlgebra(Backend backend) implements DenseAlgebra {
  @Override
  public Kernels kernels() {
    return backend == Backend.SIMD ? new SimdKernels() : new ScalarKernels();
  }

  @Override
  public BlockProducts products(Matrix matrix, int width) {
    return matrix.products(width, kernels());
  }

  @Override
  public BlockGrams grams(Matrix matrix, int count) {
    return matrix.products(1, kernels());
  }

  @Override
  public CholeskyFactor cholesky(int order) {
    return Cholesky.inPlace();
  }

  @Override
  public boolean takesTransposes() {
    return true;
  }
}
