package org.ugm.core.linalg;

import java.util.Arrays;

/** Plain loops: the fallback, and the reference for the vector code. */
final class ScalarKernels extends Kernels {
  static double dot(double[] a, double[] b, int from, int to) {
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    int i = from;
    for (; i < to - 3; i += 4) {
      s0 += a[i] * b[i];
      s1 += a[i + 1] * b[i + 1];
      s2 += a[i + 2] * b[i + 2];
      s3 += a[i + 3] * b[i + 3];
    }
    for (; i < to; i++) {
      s0 += a[i] * b[i];
    }
    return (s0 + s1) + (s2 + s3);
  }

  @Override
  public double dot(double[] a, double[] b) {
    return dot(a, b, 0, a.length);
  }

  @Override
  public void exp(double[] array) {
    for (int i = 0; i < array.length; i++) {
      array[i] = Math.exp(array[i]);
    }
  }

  @Override
  public void log1p(double[] array) {
    for (int i = 0; i < array.length; i++) {
      // Math.log is an intrinsic and Math.log1p is not; the second term repairs the rounded sum.
      double sum = 1 + array[i];
      array[i] = Math.log(sum) + (array[i] - (sum - 1)) / sum;
    }
  }

  @Override
  void dots(double[][] arrays, int count, double[][] others, int width, double[] out) {
    int tiled = count - count % 4;
    for (int k = 0; k < width; k++) {
      for (int i = 0; i < tiled; i += 4) {
        addFourDots(arrays, i, others[k], out, i * width + k, width);
      }
      for (int i = tiled; i < count; i++) {
        out[i * width + k] += dot(arrays[i], others[k]);
      }
    }
  }

  /** Loads bound a plain dot product, and these four share theirs of {@code other}. */
  private static void addFourDots(
      double[][] arrays, int first, double[] other, double[] out, int at, int stride) {
    double[] a0 = arrays[first];
    double[] a1 = arrays[first + 1];
    double[] a2 = arrays[first + 2];
    double[] a3 = arrays[first + 3];
    double s0 = 0;
    double s1 = 0;
    double s2 = 0;
    double s3 = 0;
    for (int j = 0; j < a0.length; j++) {
      s0 += a0[j] * other[j];
      s1 += a1[j] * other[j];
      s2 += a2[j] * other[j];
      s3 += a3[j] * other[j];
    }
    out[at] += s0;
    out[at + stride] += s1;
    out[at + 2 * stride] += s2;
    out[at + 3 * stride] += s3;
  }

  @Override
  void axpys(
      double[][] arrays, int count, double[] factors, double[][] outs, int width, int length) {
    for (int i = 0; i < count; i++) {
      for (int k = 0; k < width; k++) {
        axpy(factors[i * width + k], arrays[i], outs[k], length);
      }
    }
  }

  private static void axpy(double factor, double[] array, double[] out, int length) {
    for (int j = 0; j < length; j++) {
      out[j] += factor * array[j];
    }
  }

  @Override
  int tileWidth(int left) {
    return 1;
  }

  @Override
  int leastStride() {
    return 1;
  }

  @Override
  void gather(SparseBlock block, double[] weights, int stride, double[] out) {
    Arrays.fill(out, 0, block.rows() * stride, 0);
    for (int i = 0; i < block.rows(); i++) {
      for (int p = block.starts()[i]; p < block.starts()[i + 1]; p++) {
        axpy(block.value(p), weights, block.indices()[p] * stride, out, i * stride, stride);
      }
    }
  }

  @Override
  void scatter(SparseBlock block, double[] factors, int stride, double[] sums) {
    for (int i = 0; i < block.rows(); i++) {
      for (int p = block.starts()[i]; p < block.starts()[i + 1]; p++) {
        axpy(block.value(p), factors, i * stride, sums, block.indices()[p] * stride, stride);
      }
    }
  }

  private static void axpy(
      double factor, double[] source, int from, double[] out, int to, int length) {
    for (int k = 0; k < length; k++) {
      out[to + k] += factor * source[from + k];
    }
  }
}
