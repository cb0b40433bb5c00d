package org.ugm.data.read;

import java.io.Reader;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Splits text at runs of spaces and tabs. Lines that start with # are comments. */
final class SpacedLines implements Lines {
  private final NumberedLines text;
  private boolean started;
  private @Nullable Line held;

  SpacedLines(Source source, Reader text) {
    this.text = new NumberedLines(source, text);
  }

  @Override
  public @Nullable Line next() {
    Line line = held;
    held = null;
    return line != null ? line : read();
  }

  private @Nullable Line read() {
    Line comment = null;
    for (String content = text.next(); content != null; content = text.next()) {
      if (!isComment(content)) {
        Line line = new Line(text.number(), text.closed(Cells.betweenBlanks(content)));
        boolean named = !started && comment != null && isHeader(comment, line);
        started = true;
        held = named ? line : null;
        return named ? comment : line;
      }
      List<String> words = Cells.betweenBlanks(content.substring(1));
      comment = words == null ? null : new Line(text.number(), words);
    }
    return null;
  }

  /** A row may start with a cell such as #tag. {@link Comments} judges one of another width. */
  private boolean isComment(String content) {
    if (!content.startsWith("#")) {
      return false;
    }
    List<String> cells = Cells.betweenBlanks(content);
    return cells == null
        || cells.get(0).equals("#")
        || (!started && cells.stream().noneMatch(Numbers::isNumber));
  }

  /** As numpy.savetxt writes it: a comment with a word for each column, straight above numbers. */
  private static boolean isHeader(Line comment, Line first) {
    return comment.width() == first.width()
        && comment.cells().stream().distinct().count() == comment.width()
        && !comment.cells().stream().anyMatch(Numbers::isNumber)
        && first.cells().stream().anyMatch(Numbers::isNumber);
  }
}
