package org.ugm.core.linalg;

import org.ugm.api.Backend;

/** The nd4j back end, for dense matrices: operands in ND4J's arrays, arithmetic by its OpenBLAS. */
final class Nd4jAlgebra implements DenseAlgebra {
  Nd4jAlgebra() {
    OptionalModule.requireNd4j();
  }

  @Override
  public Backend backend() {
    return Backend.ND4J;
  }

  @Override
  public Kernels kernels() {
    return OptionalModule.hasVectors() ? new SimdKernels() : new ScalarKernels();
  }

  @Override
  public BlockProducts products(Matrix matrix, int width) {
    return Nd4jArena.open(arena -> new Nd4jProducts((DenseMatrix) matrix, width, arena));
  }

  @Override
  public BlockGrams grams(Matrix matrix, int count) {
    return Nd4jArena.open(arena -> new Nd4jGrams((DenseMatrix) matrix, count, arena));
  }

  @Override
  public CholeskyFactor cholesky(int order) {
    return Nd4jArena.open(arena -> new Nd4jCholesky(order, arena));
  }

  @Override
  public boolean takesTransposes() {
    return false;
  }
}
