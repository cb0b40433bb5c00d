package org.ugm.data.read;

import java.util.BitSet;
import java.util.List;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Tells a table's decimal mark from its first rows. */
final class MarkGuess {
  private static final int ROWS = 200;
  private static final Pattern WITH_COMMA = Pattern.compile("[+-]?[\\d. ']*,\\d+([eE][+-]?\\d+)?");
  private static final Pattern WITH_POINT =
      Pattern.compile("[+-]?[\\d, ']*\\.\\d+([eE][+-]?\\d+)?");

  private final char delimiter;
  private final boolean oneColumn;
  private long commas;
  private long points;
  // Cells such as 6,250 less those such as 6.250, which either mark can read.
  private long doubtfulCommas;
  private @Nullable String doubtful;
  private int doubtfulColumn;
  private final BitSet doubtfulColumns = new BitSet();
  private final BitSet columnsWithHundreds = new BitSet();

  MarkGuess(List<Line> sample, char delimiter) {
    this.delimiter = delimiter;
    oneColumn = Line.usualWidth(sample) == 1;
    for (Line line : sample.subList(0, Math.min(ROWS, sample.size()))) {
      for (int column = 0; column < line.width(); column++) {
        weigh(line.cell(column), column);
      }
    }
  }

  private void weigh(String cell, int column) {
    String digits = Amounts.withoutUnit(cell);
    boolean comma = digits.indexOf(',') >= 0 && WITH_COMMA.matcher(digits).matches();
    boolean point = digits.indexOf('.') >= 0 && WITH_POINT.matcher(digits).matches();
    if ((comma || point) && NumberStyle.isAmbiguous(digits)) {
      doubtfulColumns.set(column);
      doubtfulCommas += comma ? 1 : -1;
      if (doubtful == null) {
        doubtful = cell;
        doubtfulColumn = column;
      }
    } else {
      commas += comma ? 1 : 0;
      points += point ? 1 : 0;
      if (digits.length() > 1 && digits.length() <= 3 && Numbers.isDigits(digits)) {
        columnsWithHundreds.set(column);
      }
    }
  }

  /**
   * Cells that can be read only one way decide. Where there are none, a model's training file does.
   */
  NumberStyle style(Source source, Expectation expected, List<String> notes) {
    Dialect trained = expected.trained();
    if (!expected.isPrediction()) {
      questionPoints(source, notes);
    }
    boolean comma = commas > points || (points == 0 && doubtfulCommas > 0 && delimiter == ';');
    char own = comma ? ',' : '.';
    Character learnt = trained == null ? null : trained.decimalMark();
    if (trained == null || learnt == null) {
      return new NumberStyle(own, false, commas + points > 0 || doubtful != null);
    }
    if (commas + points > 0) {
      return new NumberStyle(own, own == learnt && delimiter == trained.delimiter(), true);
    }
    if (delimiter == trained.delimiter() || oneColumn) {
      return new NumberStyle(learnt, true, true);
    }
    if (doubtful != null && own != learnt && delimiter != ',') {
      throw source.error(
          Source.quote(doubtful)
              + " is ambiguous, a decimal or a thousand, and the training file had the decimal mark"
              + " '"
              + learnt
              + "'; say which with --decimal-mark");
    }
    return new NumberStyle(own, false, false);
  }

  /** Semicolons go with decimal commas, so 1.200 beside 850 is as likely to be twelve hundred. */
  private void questionPoints(Source source, List<String> notes) {
    if (delimiter == ';' && commas + points == 0 && doubtfulCommas < 0 && doubtful != null) {
      String doubt = Source.quote(doubtful) + " in column " + (doubtfulColumn + 1);
      if (doubtfulColumns.intersects(columnsWithHundreds)) {
        throw source.error(
            doubt + " is ambiguous, a decimal or a thousand; say which with --decimal-mark");
      }
      notes.add(
          doubt + " is read as a decimal; if the point groups thousands, give --decimal-mark ,");
    }
  }
}
