package org.ugm.data.read;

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

  MarkGuess(List<Line> sample, char delimiter) {
    this.delimiter = delimiter;
    oneColumn = Line.usualWidth(sample) == 1;
    sample.stream().limit(ROWS).forEach(line -> line.cells().forEach(this::weigh));
  }

  private void weigh(String cell) {
    String digits = Amounts.withoutUnit(cell);
    boolean comma = digits.indexOf(',') >= 0 && WITH_COMMA.matcher(digits).matches();
    boolean point = digits.indexOf('.') >= 0 && WITH_POINT.matcher(digits).matches();
    if ((comma || point) && NumberStyle.isAmbiguous(digits)) {
      doubtfulCommas += comma ? 1 : -1;
      doubtful = doubtful == null ? cell : doubtful;
    } else {
      commas += comma ? 1 : 0;
      points += point ? 1 : 0;
    }
  }

  /**
   * Cells that can be read only one way decide. Where there are none, a model's training file does.
   */
  NumberStyle style(Source source, @Nullable Dialect trained) {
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
}
