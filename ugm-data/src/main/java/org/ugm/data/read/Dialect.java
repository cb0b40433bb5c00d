package org.ugm.data.read;

import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * How a table was written. A model keeps that of its training file.
 *
 * @param delimiter the character between cells, or {@link #BLANKS}
 * @param decimalMark the point or the comma; null if no cell showed it
 * @param missing what marks a gap beside an empty cell; null for the usual markers
 */
public record Dialect(
    char delimiter, @Nullable Character decimalMark, @Nullable List<String> missing) {
  /** Stands for any run of spaces and tabs. No text file holds this character. */
  public static final char BLANKS = 0;

  /** The delimiter as a note names it. */
  String describeDelimiter() {
    return switch (delimiter) {
      case BLANKS, ' ' -> "spaces";
      case '\t' -> "tabs";
      default -> "'" + delimiter + "'";
    };
  }
}
