package org.ugm.data.read;

import java.util.Arrays;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;

/** An unclosed quote in the last column swallows the later rows and leaves the width right. */
record UnclosedQuote(char delimiter, Sample sample) {
  /** Whether most of the later lines in a row's last cell look like rows themselves. */
  boolean swallowsRows(Line row, int last) {
    List<String> later = row.cell(last).lines().skip(1).filter(line -> !line.isBlank()).toList();
    int[] numeric =
        IntStream.range(0, last).filter(j -> sample.looksNumeric(row.cell(j))).toArray();
    return 2 * later.stream().filter(line -> couldBeARow(line, last + 1, numeric)).count()
        > later.size();
  }

  /** Where no column has numbers to go by, prose shows in the spaces after its commas. */
  private boolean couldBeARow(String line, int width, int[] numeric) {
    String[] cells = line.split(Pattern.quote(String.valueOf(delimiter)), -1);
    return cells.length >= Math.max(2, width)
        && (numeric.length > 0 || !line.contains(", "))
        && Arrays.stream(numeric)
            .mapToObj(j -> cells[j].replace("\"", "").strip())
            .allMatch(cell -> sample.looksNumeric(cell) || sample.isMissing(cell));
  }
}
