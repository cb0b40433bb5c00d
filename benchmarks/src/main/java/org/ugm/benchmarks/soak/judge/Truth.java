package org.ugm.benchmarks.soak.judge;

import org.apache.commons.numbers.core.DD;

/**
 * What is proven about a point.
 *
 * @param value F there
 * @param leastGap F − F* is at least this
 * @param greatestGap and at most this
 */
public record Truth(DD value, double leastGap, double greatestGap) {
  /** From a gap that is a sum of positive terms, and so is right to its last digits. */
  static Truth ofClosedForm(DD value, DD gap) {
    double rounded = gap.doubleValue();
    return rounded == 0
        ? new Truth(value, 0, 0)
        : new Truth(value, Math.nextDown(rounded), Math.nextUp(rounded));
  }

  /** From floor ≤ F* ≤ ceiling. */
  static Truth between(DD floor, DD ceiling, DD value, double valueError) {
    if (Precise.isBelow(ceiling, floor)) {
      throw new IllegalStateException("the judge's own bounds on F* contradict each other");
    }
    double greatestGap = value.subtract(floor).add(valueError).hi();
    return new Truth(
        value,
        Math.max(0, Math.nextDown(value.subtract(ceiling).subtract(valueError).hi())),
        greatestGap == 0 ? 0 : Math.nextUp(greatestGap));
  }

  /** Where F is infinite. */
  static Truth outsideTheDomain() {
    double infinity = Double.POSITIVE_INFINITY;
    return new Truth(DD.of(infinity), infinity, infinity);
  }
}
