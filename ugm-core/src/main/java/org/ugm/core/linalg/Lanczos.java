package org.ugm.core.linalg;

import java.util.SplittableRandom;
import java.util.function.BiConsumer;

/** The largest eigenvalue of a symmetric operator, from products with it. */
public final class Lanczos {
  /**
   * A Ritz value.
   *
   * @param value at most the largest eigenvalue
   * @param residual the distance within which some eigenvalue lies
   */
  public record Estimate(double value, double residual) {
    /** The value with a margin, so that it is not too low. */
    public double upperBound() {
      return value + residual + 1e-6 * Math.abs(value);
    }
  }

  private Lanczos() {}

  /**
   * Iterates until the residual is below {@code accuracy} times the value, or the steps run out.
   *
   * @param operator writes the product with its first argument to its second
   */
  public static Estimate largest(
      int size, BiConsumer<double[], double[]> operator, double accuracy, int maxSteps) {
    double[] previous = new double[size];
    double[] current = new SplittableRandom(size).doubles(size, -1, 1).toArray();
    double[] product = new double[size];
    Vectors.scale(1 / Math.sqrt(Vectors.dot(current, current)), current, current);
    double[] diagonal = new double[maxSteps];
    double[] beside = new double[maxSteps];
    for (int k = 0; ; k++) {
      operator.accept(current, product);
      Vectors.axpy(k == 0 ? 0 : -beside[k - 1], previous, product);
      diagonal[k] = Vectors.dot(current, product);
      Vectors.axpy(-diagonal[k], current, product);
      beside[k] = Math.sqrt(Vectors.dot(product, product));
      boolean last = k + 1 == maxSteps || !(beside[k] > 1e-13 * Math.abs(diagonal[k]));
      if (last || k % (1 + k / 16) == 0) {
        Estimate estimate = ritz(diagonal, beside, k + 1);
        if (last || estimate.residual() <= accuracy * Math.abs(estimate.value())) {
          return estimate;
        }
      }
      System.arraycopy(current, 0, previous, 0, size);
      Vectors.scale(1 / beside[k], product, current);
    }
  }

  private static Estimate ritz(double[] diagonal, double[] beside, int size) {
    double low = diagonal[0];
    double high = low;
    for (int i = 0; i < size; i++) {
      high = Math.max(high, diagonal[i] + beside[i] + (i > 0 ? beside[i - 1] : 0));
    }
    for (int halving = 0; halving < 100; halving++) {
      double middle = (low + high) / 2;
      if (isAboveAll(middle, diagonal, beside, size)) {
        high = middle;
      } else {
        low = middle;
      }
    }
    // The eigenvector, built upwards from a last component of 1: the direction in which it grows.
    double below = 0;
    double component = 1;
    double squares = 1;
    for (int i = size - 1; i > 0 && squares < 1e200; i--) {
      double above = ((high - diagonal[i]) * component - beside[i] * below) / beside[i - 1];
      below = component;
      component = above;
      squares += above * above;
    }
    return new Estimate(high, beside[size - 1] / Math.sqrt(squares));
  }

  /** Whether shift·I − T is positive definite. */
  private static boolean isAboveAll(double shift, double[] diagonal, double[] beside, int size) {
    double pivot = shift - diagonal[0];
    for (int i = 1; i < size && pivot > 0; i++) {
      pivot = shift - diagonal[i] - beside[i - 1] * beside[i - 1] / pivot;
    }
    return pivot > 0;
  }
}
