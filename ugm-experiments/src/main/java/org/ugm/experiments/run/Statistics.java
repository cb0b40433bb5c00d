package org.ugm.experiments.run;

import java.util.stream.DoubleStream;

/** Summaries over repeats and seeds. */
public final class Statistics {
  private Statistics() {}

  /** The median; NaN if there are no values. */
  public static double median(DoubleStream values) {
    double[] sorted = values.sorted().toArray();
    return sorted.length == 0
        ? Double.NaN
        : sorted[(sorted.length - 1) / 2] / 2 + sorted[sorted.length / 2] / 2;
  }
}
