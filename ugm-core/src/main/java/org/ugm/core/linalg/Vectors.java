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
    return Spans.cuts(length)
        ? Spans.sums(length, (from, to) -> new double[] {dot(a, b, from, to)})[0]
        : dot(a, b, 0, length);
  }

  private static double dot(double[] a, double[] b, int from, int to) {
    return a.length >= LONG && OptionalModule.hasVectors()
        ? SimdKernels.dot(a, b, from, to)
        : ScalarKernels.dot(a, b, from, to);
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
    if (Spans.cuts(y.length)) {
      Spans.forEach(y.length, (from, to) -> axpy(a, x, y, from, to));
    } else {
      axpy(a, x, y, 0, y.length);
    }
  }

  private static void axpy(double a, double[] x, double[] y, int from, int to) {
    for (int i = from; i < to; i++) {
      y[i] += a * x[i];
    }
  }

  /** y ← y + a·x. Returns the new y's product with another vector, for one reading of y. */
  public static double axpyDot(double a, double[] x, double[] y, double[] other) {
    return Spans.sums(
        y.length,
        (from, to) -> {
          axpy(a, x, y, from, to);
          return new double[] {dot(y, other, from, to)};
        })[0];
  }

  /** result ← a·x + b·y. */
  public static void combine(double a, double[] x, double b, double[] y, double[] result) {
    if (Spans.cuts(result.length)) {
      Spans.forEach(result.length, (from, to) -> combine(a, x, b, y, result, from, to));
    } else {
      combine(a, x, b, y, result, 0, result.length);
    }
  }

  private static void combine(
      double a, double[] x, double b, double[] y, double[] result, int from, int to) {
    for (int i = from; i < to; i++) {
      result[i] = a * x[i] + b * y[i];
    }
  }

  /** result ← a times b, element by element. */
  public static void multiply(double[] a, double[] b, double[] result) {
    if (Spans.cuts(a.length)) {
      Spans.forEach(a.length, (from, to) -> multiply(a, b, result, from, to));
    } else {
      multiply(a, b, result, 0, a.length);
    }
  }

  private static void multiply(double[] a, double[] b, double[] result, int from, int to) {
    for (int i = from; i < to; i++) {
      result[i] = a[i] * b[i];
    }
  }

  /** result ← a·x. */
  public static void scale(double a, double[] x, double[] result) {
    if (Spans.cuts(result.length)) {
      Spans.forEach(result.length, (from, to) -> scale(a, x, result, from, to));
    } else {
      scale(a, x, result, 0, result.length);
    }
  }

  private static void scale(double a, double[] x, double[] result, int from, int to) {
    for (int i = from; i < to; i++) {
      result[i] = a * x[i];
    }
  }

  /** result ← a − b. */
  public static void subtract(double[] a, double[] b, double[] result) {
    combine(1, a, -1, b, result);
  }

  /** result ← x. */
  public static void copy(double[] x, double[] result) {
    Spans.forEach(result.length, (from, to) -> System.arraycopy(x, from, result, from, to - from));
  }
}
