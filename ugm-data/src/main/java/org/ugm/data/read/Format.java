package org.ugm.data.read;

import java.util.List;
import java.util.regex.Pattern;

/** The kinds of data file. */
public enum Format {
  LIBSVM("LIBSVM"),
  CSV("CSV"),
  MATRIX_MARKET("Matrix Market");

  private static final Pattern ENTRY_FIRST = Pattern.compile("\\s*(qid|\\d+):[^\\s,;|:]*(\\s|$)");
  private static final Pattern ENTRY_SECOND =
      Pattern.compile("\\s*(?!\\d+[-/.]\\d+[-/.])[^\\s;|\"]+\\s+(qid|[+-]?\\d+):[^\\s;|]*(\\s|$)");
  private static final Pattern DELIMITED = Pattern.compile("\\S[ ]*\\t|[,;|]");

  private final String title;

  Format(String title) {
    this.title = title;
  }

  /** Tells the format from the content; {@code ifPlain} is for one bare value a line. */
  public static Format of(Source source, Format ifPlain) {
    if (source.head().stripLeading().regionMatches(true, 0, "%%MatrixMarket", 0, 14)) {
      return MATRIX_MARKET;
    }
    List<String> lines =
        source
            .head()
            .lines()
            .map(
                line ->
                    line.substring(0, Math.min(line.length(), 200)).replaceFirst("#.*", "").strip())
            .filter(line -> !line.isEmpty())
            .limit(100)
            .toList();
    int sparse = 0;
    int delimited = 0;
    for (String line : lines) {
      if (ENTRY_FIRST.matcher(line).lookingAt() || ENTRY_SECOND.matcher(line).lookingAt()) {
        sparse++;
      } else if (DELIMITED.matcher(line).find()) {
        // A header settles it, though later cells may be times that look like index:value.
        if (sparse == 0 && !line.contains(":")) {
          return CSV;
        }
        delimited++;
      }
    }
    return sparse + delimited == 0 ? ifPlain : sparse >= delimited ? LIBSVM : CSV;
  }

  @Override
  public String toString() {
    return title;
  }
}
