package org.ugm.benchmarks.soak;

import java.util.List;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.StringJoiner;
import java.util.function.DoubleSupplier;
import java.util.stream.DoubleStream;

/** The random choices of one case, and a description of those that matter. */
final class Dice {
  private static final double ORDINARY_SHARE = 0.25;

  private final Random random;
  private final boolean ordinary;
  private final StringJoiner notes = new StringJoiner(" ");

  Dice(long seed) {
    // Random is specified exactly, but starts alike from neighbouring seeds unless they are mixed.
    random = new Random(new SplittableRandom(seed).nextLong());
    ordinary = chance(ORDINARY_SHARE);
  }

  /** Whether the case has no hardship, so that it ought to converge. */
  boolean ordinary() {
    return ordinary;
  }

  boolean chance(double probability) {
    return random.nextDouble() < probability;
  }

  /** Whether to add a feature to the case, which is then noted by name. */
  boolean variant(String name, double probability) {
    boolean chosen = chance(probability);
    if (chosen) {
      notes.add(name);
    }
    return chosen;
  }

  /** A variant that no ordinary case has. */
  boolean hardship(String name, double probability) {
    return !ordinary && variant(name, probability);
  }

  /** Both ends are included. */
  int between(int least, int most) {
    return least + random.nextInt(most - least + 1);
  }

  double uniform() {
    return random.nextDouble();
  }

  double gaussian() {
    return random.nextGaussian();
  }

  /** 10ᵏ for a whole k; both ends are included. */
  double powerOfTen(int least, int most) {
    return Double.parseDouble("1e" + between(least, most));
  }

  <T> T oneOf(List<T> choices) {
    return choices.get(random.nextInt(choices.size()));
  }

  <T> T note(String name, T value) {
    notes.add(name + "=" + value);
    return value;
  }

  String description() {
    return notes.toString();
  }

  static double[] vector(int length, DoubleSupplier element) {
    return DoubleStream.generate(element).limit(length).toArray();
  }
}
