package org.ugm.problems.fit;

import java.util.stream.DoubleStream;

/**
 * How labels are taken.
 *
 * @param classFactors what the weight of each class's rows is multiplied by; empty for numbers
 */
public record Targets(double[] classFactors) {
  public static Targets numbers() {
    return new Targets(new double[0]);
  }

  /** Classes that keep their weights. */
  public static Targets classes(int count) {
    return new Targets(DoubleStream.generate(() -> 1).limit(count).toArray());
  }

  public boolean areNumbers() {
    return classFactors.length == 0;
  }
}
