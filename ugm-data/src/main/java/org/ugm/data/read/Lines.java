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

  /** Hears of the decimal mark, so that it can read numbers ahead. */
  default void expect(char mark) {}

  static Lines of(Source source, Reader text, char delimiter) {
    return delimiter == Dialect.BLANKS
        ? new SpacedLines(source, text)
        : new CsvLines(source, text, delimiter, 0);
  }

  /** All of a source's rows, each of which may be valid only until the next is asked for. */
  static Lines of(Source source, char delimiter, int threads) {
    return SplitChunk.takes(delimiter) && !CsvLines.hasSpacedQuotes(source, delimiter)
        ? new ChunkedCsvLines(source, delimiter, threads)
        : of(source, source.text(), delimiter);
  }
}
