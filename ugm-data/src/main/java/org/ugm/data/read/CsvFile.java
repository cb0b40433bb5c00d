package org.ugm.data.read;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ugm.api.InputException;
import org.ugm.core.io.Text;
import org.ugm.data.read.CsvLines.Line;

/** A CSV file as a stream of rows under named columns. Its first rows settle its dialect. */
public final class CsvFile {
  private static final int SAMPLE_ROWS = 1000;
  private static final int SAMPLE_CELLS = 500_000;

  private final Source source;
  private final CsvLines lines;
  private final List<Line> sample = new ArrayList<>();
  private final NumberStyle style;
  private final boolean hasHeader;
  private final List<String> names = new ArrayList<>();
  private final ColumnNames index;
  private final List<String> notes = new ArrayList<>();
  private int sampled;
  private Line current;

  /** {@code expected} are names that, if the first row has one, show it to be a header. */
  public CsvFile(Source source, CsvHints hints, Collection<String> expected) {
    this.source = source;
    char delimiter =
        hints.delimiter() != null ? hints.delimiter() : CsvLines.detectDelimiter(source);
    lines = new CsvLines(source, source.text(), delimiter);
    lines.take(20, sample);
    lines.take(
        Math.min(SAMPLE_ROWS, SAMPLE_CELLS / Math.max(1, CsvLines.usualWidth(sample))), sample);
    dropTitles();
    current = sample.get(0);
    style =
        hints.decimalMark() != null
            ? new NumberStyle(hints.decimalMark(), true)
            : NumberStyle.detect(sample, delimiter);
    hasHeader = hints.header() != null ? hints.header() : startsWithHeader(expected);
    nameColumns();
    index = new ColumnNames(names);
    if (delimiter != ',') {
      notes.add("cells are separated by " + (delimiter == '\t' ? "tabs" : "'" + delimiter + "'"));
    }
    if (style.mark() == ',') {
      notes.add("numbers have decimal commas");
    }
    if (!hasHeader) {
      notes.add("there is no header, so columns are named by position");
    }
  }

  public List<String> names() {
    return names;
  }

  public boolean hasHeader() {
    return hasHeader;
  }

  /** What was assumed about the file. */
  public List<String> notes() {
    return notes;
  }

  /** The position of the column with this name, or −1. */
  public int find(String name) {
    return index.find(name);
  }

  /** The position of the column with this name or this number, counted from 1. */
  public int require(String name) {
    int found = find(name);
    if (found < 0 && name.matches("[1-9]\\d{0,8}") && Integer.parseInt(name) <= names.size()) {
      return Integer.parseInt(name) - 1;
    }
    if (found < 0) {
      throw source.error(
          "there is no column "
              + Source.quote(name)
              + "; the columns are "
              + String.join(", ", names.subList(0, Math.min(40, names.size()))));
    }
    return found;
  }

  /** Moves to the next row. Returns false at the end. */
  public boolean next() {
    while (true) {
      Line line = sampled < sample.size() ? sample.get(sampled++) : lines.next();
      if (line == null) {
        return false;
      }
      current = line;
      List<String> cells = line.cells();
      if (cells.size() == names.size()
          || (cells.size() > names.size()
              && cells.stream().skip(names.size()).allMatch(String::isEmpty))) {
        return requireClosedQuotes();
      }
      if (!cells.get(0).startsWith("#")) {
        throw source.error(
            line.number(),
            "expected "
                + Text.count(names.size(), "cell")
                + " but found "
                + cells.size()
                + "; look for a stray quote or delimiter");
      }
    }
  }

  public String cell(int column) {
    return current.cells().get(column);
  }

  public boolean isMissing(int column) {
    return Numbers.isMissing(cell(column));
  }

  /** The cell as a number, or NaN if it is missing. Anything else is an error, with the advice. */
  public double number(int column, String advice) {
    double value = isMissing(column) ? Double.NaN : style.parse(cell(column));
    if (Double.isNaN(value) && !isMissing(column)) {
      throw error(
          column, style.complaint(cell(column)) + (style.looksNumeric(cell(column)) ? "" : advice));
    }
    return value;
  }

  /** The cell in a label's one spelling, or null if it is missing. */
  public @Nullable String label(int column) {
    double number = numericLabel(column);
    return Double.isNaN(number) ? verbatimLabel(column) : Numbers.label(number);
  }

  /** The label as a number, or NaN if it is missing or must be kept as text. */
  public double numericLabel(int column) {
    double value = style.parse(cell(column));
    return Numbers.isExactLabel(value) ? value : Double.NaN;
  }

  /** A label that {@link #numericLabel} did not take, or null if it is missing. */
  public @Nullable String verbatimLabel(int column) {
    String cell = cell(column);
    if (Numbers.isNotFinite(cell) && Double.isNaN(style.parse(cell))) {
      throw error(column, "the label " + Numbers.complaint(cell));
    }
    return isMissing(column) ? null : cell;
  }

  /** Whether at least half of the column's first values, this row's among them, are numbers. */
  public boolean isNumeric(int column) {
    int votes = votesForNumeric(column, 0);
    return votes != 0 ? votes > 0 : style.looksNumeric(cell(column)) || sampled < sample.size();
  }

  /** An error at a cell of the current row. */
  public InputException error(int column, String message) {
    return new InputException(
        source.name()
            + ", line "
            + current.number()
            + ", column "
            + (column + 1)
            + " ("
            + names.get(column)
            + "): "
            + message);
  }

  /** An unclosed quote in the last column swallows the later rows and leaves the width right. */
  private boolean requireClosedQuotes() {
    String last = cell(names.size() - 1);
    if (last.indexOf('\n') >= 0
        && last.lines()
            .skip(1)
            .allMatch(line -> line.split("[,;|\t]", -1).length >= Math.max(2, names.size()))) {
      throw error(names.size() - 1, "a quote is never closed");
    }
    return true;
  }

  private int votesForNumeric(int column, int fromRow) {
    int votes = 0;
    for (Line line : sample.subList(fromRow, sample.size())) {
      String cell = column < line.cells().size() ? line.cells().get(column) : "";
      votes += Numbers.isMissing(cell) ? 0 : style.looksNumeric(cell) ? 1 : -1;
    }
    return votes;
  }

  private void dropTitles() {
    int width = CsvLines.usualWidth(sample);
    while (sample.size() > 1 && isTitle(sample.get(0), width)) {
      notes.add("line " + sample.remove(0).number() + " was skipped as a title");
    }
    if (sample.isEmpty()) {
      throw source.error("the file is empty");
    }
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

  private boolean startsWithHeader(Collection<String> expected) {
    List<String> first = current.cells();
    ColumnNames candidate = new ColumnNames(first);
    if (expected.stream()
        .anyMatch(name -> !style.looksNumeric(name) && candidate.find(name) >= 0)) {
      return true;
    }
    int words = 0;
    int numbers = 0;
    int recurring = 0;
    for (int j = 0; j < first.size(); j++) {
      int column = j;
      String cell = first.get(j);
      if (Numbers.isMissing(cell)) {
        continue;
      }
      if (style.looksNumeric(cell)) {
        numbers++;
      } else if (votesForNumeric(j, 1) > 0) {
        words++;
      } else if (sample.stream()
          .skip(1)
          .anyMatch(
              line -> line.cells().size() > column && line.cells().get(column).equals(cell))) {
        recurring++;
      }
    }
    // pandas numbers the columns that have no name.
    boolean counted =
        numbers >= 3
            && IntStream.range(0, numbers).allMatch(j -> first.get(j).equals(Integer.toString(j)))
            && recurring == 0;
    if (words > 0 && numbers > 0 && !counted) {
      throw source.error(
          current.number(),
          "this row has both numbers and words above numeric columns, so it may be a header or"
              + " faulty data; say which with --header or --no-header");
    }
    return counted || words > 0 || (numbers == 0 && recurring == 0);
  }

  private void nameColumns() {
    List<String> first = current.cells();
    int width = first.size();
    while (width > 1 && isBlankColumn(width - 1)) {
      width--;
    }
    Set<String> taken = new HashSet<>();
    for (int j = 0; j < width; j++) {
      names.add(hasHeader && !first.get(j).isEmpty() ? first.get(j) : "column" + (j + 1));
      if (!taken.add(names.get(j))) {
        throw error(j, "an earlier column has the same name");
      }
    }
    if (hasHeader) {
      sample.remove(0);
    }
  }

  /** As a delimiter at the end of each line leaves behind. */
  private boolean isBlankColumn(int column) {
    return sample.stream()
        .allMatch(line -> column >= line.cells().size() || line.cells().get(column).isEmpty());
  }
}
