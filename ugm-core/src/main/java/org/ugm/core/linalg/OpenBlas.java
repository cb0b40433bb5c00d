package org.ugm.core.linalg;

import static org.bytedeco.openblas.global.openblas_nolapack.CblasColMajor;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNoTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasNonUnit;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasTrans;
import static org.bytedeco.openblas.global.openblas_nolapack.CblasUpper;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dgemm;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dgemv;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dsyrk;
import static org.bytedeco.openblas.global.openblas_nolapack.cblas_dtrsv;

import java.nio.DoubleBuffer;
import java.util.concurrent.Semaphore;
import org.bytedeco.openblas.global.openblas;
import org.nd4j.linalg.api.blas.Blas;
import org.nd4j.linalg.factory.Nd4j;

/**
 * The routines of ND4J's OpenBLAS, through the binding that ND4J itself calls. {@code Nd4j.gemm}
 * adds microseconds to each call, and takes no padded operands without a copy. Matrices are
 * column-major, so an upper triangle here is the lower triangle of the JVM's rows.
 */
final class OpenBlas {
  // OpenBLAS is built for 64 threads, and ends the process if its pool of buffers runs out.
  private static final Semaphore CALLERS = new Semaphore(64);

  private static int leases;
  private static int threadsBefore;

  private OpenBlas() {}

  /** A matrix whose columns lie {@code stride} apart; or, if so marked, its transpose. */
  record Operand(DoubleBuffer elements, int rows, int columns, int stride, boolean transposed) {
    Operand transpose() {
      return new Operand(elements, rows, columns, stride, !transposed);
    }

    private int height() {
      return transposed ? columns : rows;
    }

    private int width() {
      return transposed ? rows : columns;
    }

    private int flag() {
      return transposed ? CblasTrans : CblasNoTrans;
    }
  }

  /** Loads the native libraries. */
  static void start() {
    Nd4j.factory().blas();
  }

  /**
   * Keeps each call on its caller's thread, since a run has threads of its own. The count belongs
   * to the process, so the last lease puts it back. Each lease must be closed exactly once.
   */
  static synchronized Matrix.Lease singleThreaded() {
    Blas blas = Nd4j.factory().blas();
    if (leases == 0) {
      threadsBefore = blas.getMaxThreads();
      blas.setMaxThreads(1);
    }
    leases++;
    return OpenBlas::release;
  }

  private static synchronized void release() {
    if (--leases == 0 && threadsBefore > 1) {
      Nd4j.factory().blas().setMaxThreads(threadsBefore);
    }
  }

  /** c ← a·b + beta·c, where b and c have {@code width} columns, each of padded length. */
  static void multiply(Operand a, DoubleBuffer b, int width, double beta, DoubleBuffer c) {
    CALLERS.acquireUninterruptibly();
    try {
      if (width == 1) {
        cblas_dgemv(
            CblasColMajor, a.flag(), a.rows, a.columns, 1, a.elements, a.stride, b, 1, beta, c, 1);
      } else {
        cblas_dgemm(
            CblasColMajor,
            a.flag(),
            CblasNoTrans,
            a.height(),
            width,
            a.width(),
            1,
            a.elements,
            a.stride,
            b,
            Kernels.padded(a.width()),
            beta,
            c,
            Kernels.padded(a.height()));
      }
    } finally {
      CALLERS.release();
    }
  }

  /** Adds alpha·a·aᵀ to the upper triangle of the square c. */
  static void addOuterProduct(double alpha, Operand a, DoubleBuffer c) {
    CALLERS.acquireUninterruptibly();
    try {
      cblas_dsyrk(
          CblasColMajor,
          CblasUpper,
          a.flag(),
          a.height(),
          a.width(),
          alpha,
          a.elements,
          a.stride,
          1,
          c,
          a.height());
    } finally {
      CALLERS.release();
    }
  }

  /** Overwrites the upper triangle of a with U, where a = UᵀU. Returns false at a pivot ≤ 0. */
  static boolean factor(DoubleBuffer a, int order) {
    CALLERS.acquireUninterruptibly();
    try {
      return openblas.LAPACKE_dpotrf_work(openblas.LAPACK_COL_MAJOR, (byte) 'U', order, a, order)
          == 0;
    } finally {
      CALLERS.release();
    }
  }

  /** x ← (UᵀU)⁻¹·x. */
  static void solve(DoubleBuffer u, int order, DoubleBuffer x) {
    CALLERS.acquireUninterruptibly();
    try {
      cblas_dtrsv(CblasColMajor, CblasUpper, CblasTrans, CblasNonUnit, order, u, order, x, 1);
      cblas_dtrsv(CblasColMajor, CblasUpper, CblasNoTrans, CblasNonUnit, order, u, order, x, 1);
    } finally {
      CALLERS.release();
    }
  }
}
