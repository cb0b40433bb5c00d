package org.ugm.core.linalg;

/** Arithmetic on whole arrays of equal length. */
public final class Vectors {
  // Shorter vectors gain nothing from vector instructions, and need not wait for them to load.
  private static final int LONG = 512;
  // Below this, squares that have underflowed could be missed in the sum.
  private static final double LEAST_EXACT_SQUARES = 1e-280;
  // Brings the square of any very large or very small double into range, and is exact.
  private static final double RESCALING = 0x1p600;

  private Vectors() {}

  public static double dot(double[] a, double[] b) {
    return dot(a, b, a.length);
  }

  /** The dot product of the first {@code length} elements. */
  public static double dot(double[] a, double[] b, int length) {
    return a.length >= LONG && OptionalModule.hasVectors()
        ? SimdKernels.dot(a, b, length)
        : ScalarKernels.dot(a, b, length);
  }

  /** The Euclidean norm, even where its square would overflow or underflow. */
  public static double norm(double[] vector) {
    return norm(vector, dot(vector, vector));
  }

  /** The same, given the sum of the squares as it came out. */
  public static double norm(double[] vector, double squares) {
    if (isInRange(squares)) {
      return Math.sqrt(squares);
    }
    double scale = squares > 1 ? 1 / RESCALING : RESCALING;
    double sum = 0;
    for (double element : vector) {
      sum += (scale * element) * (scale * element);
    }
    return Math.sqrt(sum) / scale;
  }

  /** Whether a sum of squares has lost nothing to overflow or underflow. */
  public static boolean isInRange(double squares) {
    return squares > LEAST_EXACT_SQUARES && squares < Double.POSITIVE_INFINITY;
  }

  /** y ← y + a·x. */
  public static void axpy(double a, double[] x, double[] y) {
    for (int i = 0; i < y.length; i++) {
      y[i] += a * x[i];
    }
  }

  /** result ← a·x + b·y. */
  public static void combine(double a, double[] x, double b, double[] y, double[] result) {
    for (int i = 0; i < result.length; i++) {
      result[i] = a * x[i] + b * y[i];
    }
  }

  /** result ← a·x. */
  public static void scale(double a, double[] x, double[] result) {
    for (int i = 0; i < result.length; i++) {
      result[i] = a * x[i];
    }
  }

  /** result ← a − b. */
  public static void subtract(double[] a, double[] b, double[] result) {
    for (int i = 0; i < result.length; i++) {
      result[i] = a[i] - b[i];
    }
  }

  /** result ← a times b, element by element. */
  public static void multiply(double[] a, double[] b, double[] result) {
    for (int i = 0; i < a.length; i++) {
      result[i] = a[i] * b[i];
    }
  }
}
