package org.ugm.data.read;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.Reader;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ugm.api.InputException;

/** Reads text a line at a time, and counts the lines. */
final class NumberedLines {
  private final Source source;
  private final BufferedReader text;
  private long number;

  NumberedLines(Source source, Reader text) {
    this.source = source;
    this.text = new BufferedReader(text);
  }

  /** The next line that is not blank, without its margins; null at the end. */
  @Nullable String next() {
    try {
      for (String line = text.readLine(); line != null; line = text.readLine()) {
        number++;
        String content = Line.clean(line);
        if (!content.isEmpty()) {
          return content;
        }
      }
      return null;
    } catch (IOException e) {
      throw source.unreadable(e);
    }
  }

  long number() {
    return number;
  }

  InputException error(String message) {
    return source.error(number, message);
  }

  /** What {@link Cells} made of the last line, or an error. */
  List<String> closed(@Nullable List<String> cells) {
    if (cells == null) {
      throw error("a quote is never closed");
    }
    return cells;
  }
}
