package org.ugm.experiments.proof;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.apache.commons.numbers.fraction.BigFraction;

/**
 * A quantity of one iteration, exactly: a quadratic form in the vectors x, z, g and g⁺, plus
 * multiples of f and f⁺. Here L is 1, and the minimiser and the minimum are 0.
 */
final class Form {
  static final int VECTORS = 4;
  static final int VALUES = 2;
  static final Form ZERO = new Form(i -> BigFraction.ZERO);

  // The symmetric matrix by rows, then the multiples of the values.
  private final BigFraction[] terms = new BigFraction[VECTORS * VECTORS + VALUES];

  /** A combination of x, z, g and g⁺. */
  record Vector(List<BigFraction> parts) {
    static final Vector ZERO = unit(-1);

    static Vector unit(int index) {
      return new Vector(
          IntStream.range(0, VECTORS)
              .mapToObj(i -> i == index ? BigFraction.ONE : BigFraction.ZERO)
              .toList());
    }

    Vector plus(BigFraction factor, Vector other) {
      return new Vector(
          IntStream.range(0, VECTORS)
              .mapToObj(i -> parts.get(i).add(factor.multiply(other.parts.get(i))))
              .toList());
    }

    Vector minus(Vector other) {
      return plus(BigFraction.ONE.negate(), other);
    }

    Form dot(Vector other) {
      return new Form(
          at -> {
            int i = at / VECTORS;
            int j = at % VECTORS;
            return i == VECTORS
                ? BigFraction.ZERO
                : parts
                    .get(i)
                    .multiply(other.parts.get(j))
                    .add(parts.get(j).multiply(other.parts.get(i)))
                    .divide(2);
          });
    }
  }

  private Form(IntFunction<BigFraction> term) {
    Arrays.setAll(terms, term);
  }

  /** The value f, or with index 1 the value f⁺. */
  static Form value(int index) {
    return new Form(at -> at == VECTORS * VECTORS + index ? BigFraction.ONE : BigFraction.ZERO);
  }

  Form plus(BigFraction factor, Form other) {
    return new Form(
        at ->
            other.terms[at].signum() == 0
                ? terms[at]
                : terms[at].add(factor.multiply(other.terms[at])));
  }

  Form minus(Form other) {
    return plus(BigFraction.ONE.negate(), other);
  }

  BigFraction entry(int row, int column) {
    return terms[row * VECTORS + column];
  }

  BigFraction multipleOfValue(int index) {
    return terms[VECTORS * VECTORS + index];
  }

  /**
   * Whether it is positive unless the first so many vectors are zero, given that it has no others.
   */
  boolean isPositive(int vectors) {
    BigFraction[][] matrix = new BigFraction[vectors][];
    Arrays.setAll(matrix, row -> Arrays.copyOfRange(terms, row * VECTORS, row * VECTORS + vectors));
    // A symmetric matrix is positive definite just when every pivot of its elimination is positive.
    for (int k = 0; k < vectors; k++) {
      if (matrix[k][k].signum() <= 0) {
        return false;
      }
      for (int i = k + 1; i < vectors; i++) {
        BigFraction factor = matrix[i][k].divide(matrix[k][k]);
        for (int j = k + 1; j < vectors; j++) {
          matrix[i][j] = matrix[i][j].subtract(factor.multiply(matrix[k][j]));
        }
      }
    }
    return IntStream.range(0, VALUES).allMatch(index -> multipleOfValue(index).signum() >= 0);
  }
}
