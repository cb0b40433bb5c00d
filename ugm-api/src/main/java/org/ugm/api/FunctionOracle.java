package org.ugm.api;

import java.util.Arrays;

/** Calls a lambda, and counts the calls. */
final class FunctionOracle implements Oracle {
  private final SmoothFunction function;
  private long calls;

  FunctionOracle(SmoothFunction function) {
    this.function = function;
  }

  @Override
  public double evaluate(Point x, Point gradient) {
    calls++;
    double[] slopes = gradient.overwrite();
    Arrays.fill(slopes, 0);
    return function.evaluate(x.coordinates(), slopes);
  }

  @Override
  public Work work() {
    return new Work(calls, 0, 0, 0, calls, calls);
  }
}
