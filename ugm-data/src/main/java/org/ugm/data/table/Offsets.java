package org.ugm.data.table;

import java.util.Optional;
import org.ugm.api.InputException;

/**
 * What is added to each row's score.
 *
 * @param origin where they came from
 * @param values one for each row; for exposures, their logarithms
 */
public record Offsets(Offset origin, double[] values) {
  /** Checks and copies an array of offsets or of exposures. */
  public static Offsets of(double[] given, boolean areExposures) {
    Offset origin = Offset.ofArray(areExposures);
    double[] values = new double[given.length];
    for (int i = 0; i < given.length; i++) {
      Optional<String> objection = origin.objectionTo(given[i]);
      if (objection.isPresent()) {
        throw new InputException("row " + i + ": " + objection.get() + ", not " + given[i]);
      }
      values[i] = origin.toScore(given[i]);
    }
    return new Offsets(origin, values);
  }
}
