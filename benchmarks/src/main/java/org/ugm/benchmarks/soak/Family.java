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
  FUNCTION(4);

  private final int frequency;

  Family(int frequency) {
    this.frequency = frequency;
  }

  static Family draw(Dice dice) {
    return dice.oneOf(
        Arrays.stream(values())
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
      case FUNCTION -> new PlainFunction(dice);
    };
  }

  @Override
  public String toString() {
    return name().toLowerCase(Locale.ROOT).replace('_', '-');
  }
}
