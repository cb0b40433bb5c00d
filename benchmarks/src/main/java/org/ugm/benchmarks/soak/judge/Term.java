package org.ugm.benchmarks.soak.judge;

import java.util.Arrays;
import java.util.List;
import org.apache.commons.numbers.core.DD;

/**
 * The penalty l1·‖w‖ + (ridge/2)·‖w‖² on a run of coordinates. Only a single coordinate has a ridge
 * or bounds.
 */
public record Term(int first, int size, DD l1, DD ridge, double lower, double upper) {
  /** The elastic net on one weight, without the rounding of the products. */
  public static Term elasticNet(
      int coordinate, double lambda, double factor, double l1Ratio, double lower, double upper) {
    DD strength = DD.ofProduct(lambda, factor);
    DD ridge = strength.multiply(DD.ofDifference(1, l1Ratio));
    return new Term(coordinate, 1, strength.multiply(l1Ratio), ridge, lower, upper);
  }

  public static Term group(int first, int size, double lambda) {
    return new Term(
        first, size, DD.of(lambda), DD.ZERO, Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);
  }

  static DD total(List<Term> terms, DD[] point) {
    return terms.stream().map(term -> term.value(term.of(point))).reduce(DD.ZERO, DD::add);
  }

  DD[] of(DD[] point) {
    return Arrays.copyOfRange(point, first, first + size);
  }

  DD value(DD[] own) {
    DD norm = Precise.norm(own);
    return ridge.scalb(-1).multiply(norm).add(l1).multiply(norm);
  }

  /** Whether nothing stops the weight on one side or both. */
  boolean isLoose() {
    return l1.hi() == 0 && ridge.hi() == 0 && Double.isInfinite(upper - lower);
  }
}
