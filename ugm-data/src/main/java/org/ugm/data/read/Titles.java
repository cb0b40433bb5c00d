package org.ugm.data.read;

import java.util.List;

/** Finds the lines above a table that are no part of it. */
final class Titles {
  private Titles() {}

  /** How many of the first rows, of which there is at least one, are titles. */
  static int count(List<Line> first, Expectation expected) {
    int width = Line.usualWidth(first);
    ColumnNames known = new ColumnNames(List.copyOf(expected.names()));
    int titles = 0;
    while (titles < first.size() - 1
        && isTitle(first.get(titles), width)
        && !(first.get(titles).width() == width - 1
            && known.find(first.get(titles).cell(0)) >= 0)) {
      titles++;
    }
    if (!expected.isPrediction()
        || first.get(titles).cells().stream().anyMatch(cell -> known.find(cell) >= 0)) {
      return titles;
    }
    // With no header below it, a line as wide as the rest is a row with gaps, to be predicted.
    return (int) first.stream().limit(titles).takeWhile(line -> line.width() < width).count();
  }

  private static boolean isTitle(Line line, int width) {
    String first = line.cells().get(0);
    if (line.cells().size() >= width) {
      return width > 1
          && line.filled() == 1
          && !first.isEmpty()
          && first.chars().anyMatch(Character::isLetter);
    }
    return first.startsWith("#")
        || (line.filled() <= Math.max(1, width / 2) && Double.isNaN(Numbers.parse(first)));
  }
}
