package org.ugm.benchmarks.soak;

import java.util.Arrays;
import java.util.Collections;
import java.util.Locale;

/** The kinds of problem, and how often each is drawn. */
enum Family {
  LOGISTIC(5),
  SOFTMAX(3),
  SQUARED(5),
  DIAGONAL_QUADRATIC(1),
  MATRIX_QUADRATIC(2),
  FUNCTION(4),
  HUBER(2),
  POISSON(2),
  ELASTIC_NET(6),
  BOUNDS(3),
  FACTORS(3),
  GROUP_LASSO(2),
  PATH(1),
  PENALISED_FUNCTION(3);

  // Of every 125,000 seeds, the first 100,000 draw from the families before HUBER.
  private static final long FIRST_OF_SECOND_SET = 100_000;
  private static final long PERIOD = 125_000;

  private final int frequency;

  Family(int frequency) {
    this.frequency = frequency;
  }

  static Family draw(Dice dice, long seed) {
    boolean secondSet = seed % PERIOD >= FIRST_OF_SECOND_SET;
    return dice.oneOf(
        Arrays.stream(values())
            .filter(family -> (family.compareTo(HUBER) >= 0) == secondSet)
            .flatMap(family -> Collections.nCopies(family.frequency, family).stream())
            .toList());
  }

  Subject subject(Dice dice) {
    return switch (this) {
      case LOGISTIC -> new Classification(dice, 2);
      case SOFTMAX -> new Classification(dice, dice.note("classes", dice.between(3, 4)));
      case SQUARED -> new Regression(dice);
      case DIAGONAL_QUADRATIC -> new DiagonalQuadratic(dice);
      case MATRIX_QUADRATIC -> new MatrixQuadratic(dice);
      case FUNCTION -> new PlainFunction(PlainFunction.draw(dice));
      case HUBER, POISSON, ELASTIC_NET, BOUNDS, FACTORS, GROUP_LASSO, PATH ->
          new PenalisedModel(dice, this);
      case PENALISED_FUNCTION -> new PenalisedFunction(dice);
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
