package org.ugm.benchmarks.soak;

import java.util.Arrays;
import java.util.List;

/** The bounds on all the weights of a linear model. */
record Interval(double lower, double upper) {
  static final Interval ALL = new Interval(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY);

  static Interval draw(Dice dice, Design design) {
    double greatestEntry =
        Arrays.stream(design.rows()).flatMapToDouble(Arrays::stream).map(Math::abs).max().orElse(0);
    // A bound that keeps the weights further from zero could overflow every Poisson mean.
    double near = (0.05 + dice.uniform()) / Math.max(1, greatestEntry);
    double far =
        (0.1 + dice.uniform()) * (dice.hardship("odd-box", 0.3) ? dice.powerOfTen(-9, 9) : 1);
    Interval drawn =
        dice.hardship("pinned", 0.04)
            ? new Interval(near, near)
            : dice.oneOf(
                List.of(
                    new Interval(0, ALL.upper),
                    new Interval(-far, ALL.upper),
                    new Interval(near, ALL.upper),
                    new Interval(0, far),
                    new Interval(-far, far / 2),
                    new Interval(near, near + far)));
    return dice.note("bounds", dice.chance(0.3) ? new Interval(-drawn.upper, -drawn.lower) : drawn);
  }

  @Override
  public String toString() {
    return "[" + lower + "," + upper + "]";
  }
}
