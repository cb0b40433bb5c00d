package org.ugm.core.linalg;

import static jdk.incubator.vector.DoubleVector.broadcast;
import static jdk.incubator.vector.DoubleVector.fromArray;
import static org.ugm.core.linalg.SimdKernels.LANES;
import static org.ugm.core.linalg.SimdKernels.SPECIES;
import static org.ugm.core.linalg.SimdKernels.TYPE;

import jdk.incubator.vector.DoubleVector;

/**
 * Products of a sparse block with up to five vectors of classes at once, from class k on, so that
 * their cache misses overlap. Where too few classes are left, the last vector overlaps the one
 * before it rather than being masked. They are spelled out for the same reason as {@link DotTiles}.
 */
final class SparseTiles {
  private SparseTiles() {}

  static void gatherFive(SparseBlock block, double[] weights, int stride, int k, double[] out) {
    int[] indices = block.indices();
    int last = Math.min(k + 4 * LANES, stride - LANES);
    for (int i = 0; i < block.rows(); i++) {
      DoubleVector s0 = DoubleVector.zero(SPECIES);
      DoubleVector s1 = s0;
      DoubleVector s2 = s0;
      DoubleVector s3 = s0;
      DoubleVector s4 = s0;
      for (int p = block.starts()[i], end = block.starts()[i + 1]; p < end; p++) {
        int at = indices[p] * stride;
        DoubleVector x = broadcast(SPECIES, block.value(p));
        s0 = fromArray(SPECIES, weights, at + k).fma(x, s0);
        s1 = fromArray(SPECIES, weights, at + k + LANES).fma(x, s1);
        s2 = fromArray(SPECIES, weights, at + k + 2 * LANES).fma(x, s2);
        s3 = fromArray(SPECIES, weights, at + k + 3 * LANES).fma(x, s3);
        s4 = fromArray(SPECIES, weights, at + last).fma(x, s4);
      }
      TYPE.cast(s0).intoArray(out, i * stride + k);
      TYPE.cast(s1).intoArray(out, i * stride + k + LANES);
      TYPE.cast(s2).intoArray(out, i * stride + k + 2 * LANES);
      TYPE.cast(s3).intoArray(out, i * stride + k + 3 * LANES);
      TYPE.cast(s4).intoArray(out, i * stride + last);
    }
  }

  static void gatherThree(SparseBlock block, double[] weights, int stride, int k, double[] out) {
    int[] indices = block.indices();
    int second = k + LANES;
    int third = Math.min(k + 2 * LANES, stride - LANES);
    for (int i = 0; i < block.rows(); i++) {
      DoubleVector s0 = DoubleVector.zero(SPECIES);
      DoubleVector s1 = s0;
      DoubleVector s2 = s0;
      for (int p = block.starts()[i], end = block.starts()[i + 1]; p < end; p++) {
        int at = indices[p] * stride;
        DoubleVector x = broadcast(SPECIES, block.value(p));
        s0 = fromArray(SPECIES, weights, at + k).fma(x, s0);
        s1 = fromArray(SPECIES, weights, at + second).fma(x, s1);
        s2 = fromArray(SPECIES, weights, at + third).fma(x, s2);
      }
      TYPE.cast(s0).intoArray(out, i * stride + k);
      TYPE.cast(s1).intoArray(out, i * stride + second);
      TYPE.cast(s2).intoArray(out, i * stride + third);
    }
  }

  static void gatherTwo(SparseBlock block, double[] weights, int stride, int k, double[] out) {
    int[] indices = block.indices();
    int second = Math.min(k + LANES, stride - LANES);
    for (int i = 0; i < block.rows(); i++) {
      DoubleVector s0 = DoubleVector.zero(SPECIES);
      DoubleVector s1 = s0;
      for (int p = block.starts()[i], end = block.starts()[i + 1]; p < end; p++) {
        int at = indices[p] * stride;
        DoubleVector x = broadcast(SPECIES, block.value(p));
        s0 = fromArray(SPECIES, weights, at + k).fma(x, s0);
        s1 = fromArray(SPECIES, weights, at + second).fma(x, s1);
      }
      TYPE.cast(s0).intoArray(out, i * stride + k);
      TYPE.cast(s1).intoArray(out, i * stride + second);
    }
  }

  /** For a stride of one vector. Two sums take turns, so that neither waits for the other. */
  static void gatherOne(SparseBlock block, double[] weights, double[] out) {
    int[] indices = block.indices();
    for (int i = 0; i < block.rows(); i++) {
      DoubleVector even = DoubleVector.zero(SPECIES);
      DoubleVector odd = even;
      int p = block.starts()[i];
      int end = block.starts()[i + 1];
      for (; end - p >= 2; p += 2) {
        even =
            fromArray(SPECIES, weights, indices[p] * LANES)
                .fma(broadcast(SPECIES, block.value(p)), even);
        odd =
            fromArray(SPECIES, weights, indices[p + 1] * LANES)
                .fma(broadcast(SPECIES, block.value(p + 1)), odd);
      }
      DoubleVector sum = TYPE.cast(even).add(odd);
      if (p < end) {
        fromArray(SPECIES, weights, indices[p] * LANES)
            .fma(broadcast(SPECIES, block.value(p)), sum)
            .intoArray(out, i * LANES);
      } else {
        sum.intoArray(out, i * LANES);
      }
    }
  }

  // In scattering, all of a tile's sums are read before any is written, so that an overlap gets
  // the same number twice and not two additions.

  static void scatterFive(SparseBlock block, double[] factors, int stride, int k, double[] sums) {
    int[] indices = block.indices();
    int last = Math.min(k + 4 * LANES, stride - LANES);
    for (int i = 0; i < block.rows(); i++) {
      DoubleVector f0 = fromArray(SPECIES, factors, i * stride + k);
      DoubleVector f1 = fromArray(SPECIES, factors, i * stride + k + LANES);
      DoubleVector f2 = fromArray(SPECIES, factors, i * stride + k + 2 * LANES);
      DoubleVector f3 = fromArray(SPECIES, factors, i * stride + k + 3 * LANES);
      DoubleVector f4 = fromArray(SPECIES, factors, i * stride + last);
      for (int p = block.starts()[i], end = block.starts()[i + 1]; p < end; p++) {
        int at = indices[p] * stride;
        DoubleVector x = broadcast(SPECIES, block.value(p));
        DoubleVector s0 = f0.fma(x, fromArray(SPECIES, sums, at + k));
        DoubleVector s1 = f1.fma(x, fromArray(SPECIES, sums, at + k + LANES));
        DoubleVector s2 = f2.fma(x, fromArray(SPECIES, sums, at + k + 2 * LANES));
        DoubleVector s3 = f3.fma(x, fromArray(SPECIES, sums, at + k + 3 * LANES));
        DoubleVector s4 = f4.fma(x, fromArray(SPECIES, sums, at + last));
        s0.intoArray(sums, at + k);
        s1.intoArray(sums, at + k + LANES);
        s2.intoArray(sums, at + k + 2 * LANES);
        s3.intoArray(sums, at + k + 3 * LANES);
        s4.intoArray(sums, at + last);
      }
    }
  }

  static void scatterThree(SparseBlock block, double[] factors, int stride, int k, double[] sums) {
    int[] indices = block.indices();
    int second = k + LANES;
    int third = Math.min(k + 2 * LANES, stride - LANES);
    for (int i = 0; i < block.rows(); i++) {
      DoubleVector f0 = fromArray(SPECIES, factors, i * stride + k);
      DoubleVector f1 = fromArray(SPECIES, factors, i * stride + second);
      DoubleVector f2 = fromArray(SPECIES, factors, i * stride + third);
      for (int p = block.starts()[i], end = block.starts()[i + 1]; p < end; p++) {
        int at = indices[p] * stride;
        DoubleVector x = broadcast(SPECIES, block.value(p));
        DoubleVector s0 = f0.fma(x, fromArray(SPECIES, sums, at + k));
        DoubleVector s1 = f1.fma(x, fromArray(SPECIES, sums, at + second));
        DoubleVector s2 = f2.fma(x, fromArray(SPECIES, sums, at + third));
        s0.intoArray(sums, at + k);
        s1.intoArray(sums, at + second);
        s2.intoArray(sums, at + third);
      }
    }
  }

  static void scatterTwo(SparseBlock block, double[] factors, int stride, int k, double[] sums) {
    int[] indices = block.indices();
    int second = Math.min(k + LANES, stride - LANES);
    for (int i = 0; i < block.rows(); i++) {
      DoubleVector f0 = fromArray(SPECIES, factors, i * stride + k);
      DoubleVector f1 = fromArray(SPECIES, factors, i * stride + second);
      for (int p = block.starts()[i], end = block.starts()[i + 1]; p < end; p++) {
        int at = indices[p] * stride;
        DoubleVector x = broadcast(SPECIES, block.value(p));
        DoubleVector s0 = f0.fma(x, fromArray(SPECIES, sums, at + k));
        DoubleVector s1 = f1.fma(x, fromArray(SPECIES, sums, at + second));
        s0.intoArray(sums, at + k);
        s1.intoArray(sums, at + second);
      }
    }
  }

  /** For a stride of one vector. The form of its condition keeps the JIT from unrolling it. */
  static void scatterOne(SparseBlock block, double[] factors, double[] sums) {
    int[] indices = block.indices();
    for (int i = 0; i < block.rows(); i++) {
      DoubleVector factor = fromArray(SPECIES, factors, i * LANES);
      for (int p = block.starts()[i], end = block.starts()[i + 1]; end - p >= 1; p++) {
        int at = indices[p] * LANES;
        factor
            .fma(broadcast(SPECIES, block.value(p)), fromArray(SPECIES, sums, at))
            .intoArray(sums, at);
      }
    }
  }
}
