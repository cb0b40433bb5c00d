package org.ugm.data.table;

import java.io.Serializable;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.ugm.data.read.CsvFile;
import org.ugm.data.read.Source;

/**
 * Where the number comes from that is added to a row's score as it is, without a weight.
 *
 * @param isExposure whether that is the logarithm of what is given
 * @param column the name of its column; null if it came as an array
 * @param position where the column stood in the training file, from 0; −1 without one
 */
public record Offset(boolean isExposure, @Nullable String column, int position)
    implements Serializable {
  public static Offset ofArray(boolean isExposure) {
    return new Offset(isExposure, null, -1);
  }

  /** "offset" or "exposure". */
  public String noun() {
    return isExposure ? "exposure" : "offset";
  }

  /** Why a number cannot be used; empty if it can. */
  public Optional<String> objectionTo(double given) {
    if (Double.isFinite(given) && (!isExposure || given > 0)) {
      return Optional.empty();
    }
    return Optional.of(
        isExposure ? "an exposure must be a number above 0" : "an offset must be a finite number");
  }

  /** What a given number adds to the score. */
  public double toScore(double given) {
    return isExposure ? Math.log(given) : given;
  }

  /** What a cell of the current row adds to the score. Nothing is imputed. */
  double read(CsvFile file, int at) {
    double given = file.number(at, ", but it is the " + noun());
    Optional<String> objection = objectionTo(given);
    if (objection.isPresent()) {
      String cell = file.cell(at);
      throw file.error(
          at, objection.get() + ", not " + (cell.isEmpty() ? "an empty cell" : Source.quote(cell)));
    }
    return toScore(given);
  }
}
