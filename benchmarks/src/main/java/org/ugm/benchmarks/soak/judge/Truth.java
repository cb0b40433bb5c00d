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
}
