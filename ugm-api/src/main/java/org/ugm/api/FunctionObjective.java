package org.ugm.api;

import java.util.OptionalDouble;
import java.util.function.Function;

/** A lambda with whatever its author knows about it. Each {@code with} method returns a copy. */
public final class FunctionObjective implements Objective {
  private final Function<Options, Oracle> oracles;
  private final boolean exact;
  private final double[] start;
  private final OptionalDouble mu;
  private final OptionalDouble smoothness;

  FunctionObjective(int dimension, Function<Options, Oracle> oracles, boolean exact) {
    this(oracles, exact, origin(dimension), OptionalDouble.empty(), OptionalDouble.empty());
  }

  private FunctionObjective(
      Function<Options, Oracle> oracles,
      boolean exact,
      double[] start,
      OptionalDouble mu,
      OptionalDouble smoothness) {
    if (mu.isPresent() && smoothness.isPresent() && mu.getAsDouble() > smoothness.getAsDouble()) {
      throw new InputException(
          "mu = " + mu.getAsDouble() + " must not exceed L = " + smoothness.getAsDouble());
    }
    this.oracles = oracles;
    this.exact = exact;
    this.start = start;
    this.mu = mu;
    this.smoothness = smoothness;
  }

  /** Declares μ, which makes the gap certifiable if the gradient is exact. */
  public FunctionObjective withMu(double value) {
    return new FunctionObjective(oracles, exact, start, positive("mu", value), smoothness);
  }

  /** Declares L, which the methods with fixed steps need. */
  public FunctionObjective withSmoothness(double value) {
    return new FunctionObjective(oracles, exact, start, mu, positive("L", value));
  }

  /** Sets the default starting point, which is otherwise zero. */
  public FunctionObjective withStart(double... point) {
    if (point.length != start.length) {
      throw new InputException(
          "the starting point has " + point.length + " coordinates, not " + start.length);
    }
    return new FunctionObjective(oracles, exact, point.clone(), mu, smoothness);
  }

  @Override
  public int dimension() {
    return start.length;
  }

  @Override
  public OptionalDouble smoothness() {
    return smoothness;
  }

  @Override
  public OptionalDouble mu() {
    return mu;
  }

  @Override
  public boolean hasExactGradient() {
    return exact;
  }

  @Override
  public double[] start() {
    return start.clone();
  }

  @Override
  public Oracle open(Options options) {
    return oracles.apply(options);
  }

  private static double[] origin(int dimension) {
    if (dimension < 1) {
      throw new InputException("the dimension must be at least 1, not " + dimension);
    }
    return new double[dimension];
  }

  private static OptionalDouble positive(String name, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new InputException(name + " must be a number in (0, inf), not " + value);
    }
    return OptionalDouble.of(value);
  }
}
