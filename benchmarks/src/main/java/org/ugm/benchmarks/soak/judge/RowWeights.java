package org.ugm.benchmarks.soak.judge;

import java.util.Arrays;
import org.apache.commons.numbers.core.DD;

/** Each row's weight, without the rounding of a product or a quotient. */
public final class RowWeights {
  private final DD[] weights;

  private RowWeights(DD[] weights) {
    this.weights = weights;
  }

  public static RowWeights of(double[] sampleWeights) {
    return new RowWeights(Precise.of(sampleWeights));
  }

  /** These weights, each times the factor of its row's class. */
  public RowWeights timesClassFactors(double[] labels, double[] factors) {
    DD[] scaled = new DD[weights.length];
    Arrays.setAll(scaled, i -> weights[i].multiply(factors[(int) labels[i]]));
    return new RowWeights(scaled);
  }

  /** These weights, scaled so that all classes have the same total. */
  public RowWeights balanced(double[] labels, int classes) {
    DD[] totals = Precise.zeros(classes);
    for (int i = 0; i < weights.length; i++) {
      totals[(int) labels[i]] = totals[(int) labels[i]].add(weights[i]);
    }
    DD[] scaled = new DD[weights.length];
    Arrays.setAll(scaled, i -> weights[i].divide(totals[(int) labels[i]]));
    return new RowWeights(scaled);
  }

  /** The weights over their total. */
  DD[] shares() {
    DD total = Arrays.stream(weights).reduce(DD.ZERO, DD::add);
    return Arrays.stream(weights).map(weight -> weight.divide(total)).toArray(DD[]::new);
  }
}
