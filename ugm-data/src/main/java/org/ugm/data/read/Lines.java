package org.ugm.data.read;

import java.io.Reader;
import org.jspecify.annotations.Nullable;

/** Splits text into rows of cells. */
interface Lines {
  /**
   * The next row, or null at the end. A blank line is no row, but a row's cells may all be empty.
   */
  @Nullable Line next();

  /** The next row that has something in it, or null at the end. */
  default @Nullable Line nextFilled() {
    Line line = next();
    while (line != null && line.isEmpty()) {
      line = next();
    }
    return line;
  }

  static Lines of(Source source, Reader text, char delimiter) {
    return delimiter == Dialect.BLANKS
        ? new SpacedLines(source, text)
        : new CsvLines(source, text, delimiter);
  }
}
