package org.ugm.data.read;

import java.util.List;
import java.util.Optional;
import org.ugm.core.io.Text;

/** Tells a comment from a broken row, among the lines that have another width than the table. */
final class Comments {
  private final MissingMarkers missing;
  private final boolean rowsStartWithHash;
  private long count;
  private long firstLine;

  /** Takes the first lines below the header. */
  Comments(List<Line> first, int width, MissingMarkers missing) {
    this.missing = missing;
    rowsStartWithHash =
        first.stream().anyMatch(line -> line.width() == width && isTag(line.cell(0)));
  }

  /** As in #42 or #f00. */
  private static boolean isTag(String cell) {
    return cell.length() > 1 && cell.charAt(0) == '#' && cell.charAt(1) != ' ';
  }

  /** Whether the line is a comment, which is then counted. */
  boolean skip(Line line) {
    String start = line.cell(0);
    if (!start.startsWith("#") || missing.contains(start) || (rowsStartWithHash && isTag(start))) {
      return false;
    }
    firstLine = count++ == 0 ? line.number() : firstLine;
    return true;
  }

  Optional<String> note() {
    return count == 0
        ? Optional.empty()
        : Optional.of(Text.count(count, "comment") + " skipped, from line " + firstLine);
  }
}
