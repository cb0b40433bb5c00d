package org.ugm.core.engine;

import java.util.SplittableRandom;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;

/** Steps for looking around a point. They are seeded, so a verdict depends on the point alone. */
final class Directions {
  private Directions() {}

  /** Moves every coordinate, either way, by between half of its size and the whole. */
  static double[] random(SplittableRandom random, int dimension, IntToDoubleFunction size) {
    return IntStream.range(0, dimension)
        .mapToDouble(
            i ->
                size.applyAsDouble(i) * (random.nextBoolean() ? 1 : -1) * random.nextDouble(0.5, 1))
        .toArray();
  }

  /** The greatest move that the direction makes in a coordinate, relative to that one's size. */
  static double reach(double[] direction, IntToDoubleFunction size) {
    double reach = 0;
    for (int i = 0; i < direction.length; i++) {
      reach = Math.max(reach, Math.abs(direction[i]) / size.applyAsDouble(i));
    }
    return reach;
  }

  /** The unit vector down the gradient, which must not be zero. */
  static double[] downhill(Reading from) {
    double norm = from.gradientNorm();
    return IntStream.range(0, from.point().length)
        .mapToDouble(i -> -from.gradient()[i] / norm)
        .toArray();
  }
}
