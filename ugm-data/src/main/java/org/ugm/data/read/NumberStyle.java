package org.ugm.data.read;

import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a file writes its numbers.
 *
 * @param mark the decimal mark
 * @param declared whether the user chose it, so that the other mark surely groups thousands
 */
record NumberStyle(char mark, boolean declared) {
  private static final Pattern WITH_COMMA = Pattern.compile("[+-]?[\\d. ']*,\\d+([eE][+-]?\\d+)?");
  private static final Pattern WITH_POINT =
      Pattern.compile("[+-]?[\\d, ']*\\.\\d+([eE][+-]?\\d+)?");
  private static final Pattern EITHER = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([., '])\\d{3}(?:\\1\\d{3}){0,5}(?:[.,]\\d+)?");
  private static final Pattern ALMOST =
      Pattern.compile(
          "[-+(]?\\p{Sc}? ?-?(\\d+([., ']\\d{3}){0,6}([.,]\\d+)?|[.,]\\d+)([eE][+-]?\\d+)?"
              + " ?[%\\p{Sc}]?\\)?");

  /** Takes the comma where cells that can be read only that way outnumber those with a point. */
  static NumberStyle detect(List<CsvLines.Line> sample, char delimiter) {
    long commas = 0;
    long points = 0;
    long doubtfulCommas = 0;
    for (CsvLines.Line line : sample.subList(0, Math.min(200, sample.size()))) {
      for (String cell : line.cells()) {
        boolean comma = cell.indexOf(',') >= 0 && WITH_COMMA.matcher(cell).matches();
        boolean point = cell.indexOf('.') >= 0 && WITH_POINT.matcher(cell).matches();
        if ((comma || point) && EITHER.matcher(cell).matches()) {
          doubtfulCommas += comma ? 1 : -1;
        } else {
          commas += comma ? 1 : 0;
          points += point ? 1 : 0;
        }
      }
    }
    return new NumberStyle(
        commas > points || (points == 0 && doubtfulCommas > 0 && delimiter == ';') ? ',' : '.',
        false);
  }

  /** The value, or NaN if the cell is not surely a finite number. */
  double parse(String cell) {
    if (mark == '.' || cell.indexOf('.') < 0) {
      double value = Numbers.parse(cell.replace(mark, '.'));
      if (!Double.isNaN(value)) {
        return value;
      }
    }
    Matcher grouped = GROUPED.matcher(cell);
    if (!grouped.matches()
        || grouped.group(1).charAt(0) == mark
        || (!declared && EITHER.matcher(cell).matches())) {
      return Double.NaN;
    }
    return Numbers.parse(cell.replace(grouped.group(1), "").replace(mark, '.'));
  }

  /** Whether the writer meant a number, even one that {@link #parse} refuses. */
  boolean looksNumeric(String cell) {
    return !Double.isNaN(parse(cell))
        || Numbers.isNotFinite(cell)
        || ALMOST.matcher(cell).matches();
  }

  String complaint(String cell) {
    if (EITHER.matcher(cell).matches()) {
      return Source.quote(cell)
          + " is ambiguous, a decimal or a thousand; say which with --decimal-mark";
    }
    return Numbers.complaint(cell)
        + (mark == ',' && cell.contains(".") ? " in a file with decimal commas" : "");
  }
}
