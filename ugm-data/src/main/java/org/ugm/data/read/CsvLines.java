package org.ugm.data.read;

import de.siegmar.fastcsv.reader.CsvParseException;
import de.siegmar.fastcsv.reader.CsvReader;
import de.siegmar.fastcsv.reader.CsvRecord;
import java.io.Reader;
import java.io.StringReader;
import java.io.UncheckedIOException;
import java.text.Normalizer;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ugm.api.InputException;

/** Splits CSV text into trimmed cells, and leaves out rows with nothing in them. */
final class CsvLines {
  /** The cells of a row, and the line on which it starts. */
  record Line(long number, List<String> cells) {
    long filled() {
      return cells.stream().filter(cell -> !cell.isEmpty()).count();
    }
  }

  // On a tie the comma comes last, because decimal commas can pass for delimiters.
  private static final char[] DELIMITERS = {'\t', ';', '|', ','};
  private static final int SAMPLE = 100;

  private final Source source;
  private final Iterator<CsvRecord> records;
  private long lastLine;

  CsvLines(Source source, Reader text, char delimiter) {
    this.source = source;
    // The parser that allows spaces around quotes is slower, and allows nothing else after them.
    boolean spaced = source.head().contains(delimiter + " \"");
    records =
        CsvReader.builder()
            .fieldSeparator(delimiter)
            .allowExtraFields(true)
            .allowMissingFields(true)
            .trimWhitespacesAroundQuotes(spaced)
            .allowExtraCharsAfterClosingQuote(!spaced)
            .ofCsvRecord(text)
            .iterator();
  }

  /** The delimiter that gives the most rows the same number of cells. */
  static char detectDelimiter(Source source) {
    Matcher declared = Pattern.compile("\"?sep=([^\"\\r\\n])\"?\\R").matcher(source.head());
    if (declared.lookingAt()) {
      return declared.group(1).charAt(0);
    }
    char best = ',';
    long bestAgreement = 0;
    for (char delimiter : DELIMITERS) {
      List<Line> sample = sample(source, delimiter);
      int width = usualWidth(sample);
      long agreement =
          width < 2 ? 0 : sample.stream().filter(line -> line.cells().size() == width).count();
      if (agreement > bestAgreement) {
        best = delimiter;
        bestAgreement = agreement;
      }
    }
    return best;
  }

  /** The first rows if this is the delimiter, up to any that it fails to split. */
  private static List<Line> sample(Source source, char delimiter) {
    List<Line> sample = new ArrayList<>();
    CsvLines lines =
        new CsvLines(
            source,
            new StringReader(source.head().indexOf(delimiter) < 0 ? "" : source.head()),
            delimiter);
    try {
      lines.take(SAMPLE, sample);
      return sample;
    } catch (InputException unsplittable) {
      return sample;
    }
  }

  /** The commonest number of cells; the greater on a tie. */
  static int usualWidth(List<Line> lines) {
    Map<Integer, Integer> counts = new HashMap<>();
    lines.forEach(line -> counts.merge(line.cells().size(), 1, Integer::sum));
    return counts.entrySet().stream()
        .max(
            Map.Entry.<Integer, Integer>comparingByValue()
                .thenComparing(Map.Entry.comparingByKey()))
        .map(Map.Entry::getKey)
        .orElse(0);
  }

  /** Adds rows to the list until it has so many, or the file ends. */
  void take(int most, List<Line> lines) {
    for (Line line; lines.size() < most && (line = next()) != null; ) {
      lines.add(line);
    }
  }

  /** The next row, or null at the end. */
  @Nullable Line next() {
    try {
      while (records.hasNext()) {
        CsvRecord record = records.next();
        lastLine = record.getStartingLineNumber();
        String[] cells = new String[record.getFieldCount()];
        boolean filled = false;
        for (int i = 0; i < cells.length; i++) {
          cells[i] = clean(record.getField(i));
          filled |= !cells[i].isEmpty();
        }
        if (filled) {
          return new Line(lastLine, Arrays.asList(cells));
        }
      }
      return null;
    } catch (UncheckedIOException e) {
      throw source.unreadable(Objects.requireNonNull(e.getCause()));
    } catch (CsvParseException e) {
      throw source.error(
          lastLine + 1,
          "a quote is misplaced or never closed, or the row is above the limit of 16 million"
              + " characters or 16,384 cells");
    }
  }

  private static String clean(String cell) {
    for (int i = 0; i < cell.length(); i++) {
      if (cell.charAt(i) > 127) {
        return Normalizer.normalize(cell, Normalizer.Form.NFC)
            .replaceAll("[\\u00a0\\u202f]", " ")
            .replaceAll("[\\ufeff\\u200b]", "")
            .replace('−', '-')
            .trim();
      }
    }
    return cell.trim();
  }
}
