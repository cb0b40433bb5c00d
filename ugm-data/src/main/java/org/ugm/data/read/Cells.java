package org.ugm.data.read;

import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** Splits one line into cells that may stand in quotes, for the formats that are not RFC 4180. */
final class Cells {
  private Cells() {}

  /** The cells between runs of spaces and tabs; null if a quote is never closed. */
  static @Nullable List<String> betweenBlanks(String line) {
    return split(line, " \t", "\"", "");
  }

  /** The cells between commas or blanks, as in ARFF; null if a quote is never closed. */
  static @Nullable List<String> ofArff(String line) {
    return split(line, " \t,", "\"'", "%");
  }

  private static @Nullable List<String> split(
      String line, String separators, String quotes, String comments) {
    List<String> cells = new ArrayList<>();
    StringBuilder cell = new StringBuilder();
    for (int at = 0; at < line.length(); ) {
      char first = line.charAt(at);
      if (comments.indexOf(first) >= 0) {
        break;
      }
      if (separators.indexOf(first) >= 0) {
        at++;
      } else if (quotes.indexOf(first) >= 0) {
        at = unquote(line, at, cell);
        if (at < 0) {
          return null;
        }
        cells.add(Line.clean(cell.toString()));
      } else {
        int from = at;
        while (at < line.length() && separators.indexOf(line.charAt(at)) < 0) {
          at++;
        }
        cells.add(Line.clean(line.substring(from, at)));
      }
    }
    return cells;
  }

  /** Returns where the quoted text ends, or −1. R and Weka escape a quote; pandas doubles it. */
  private static int unquote(String line, int opening, StringBuilder text) {
    char quote = line.charAt(opening);
    text.setLength(0);
    for (int at = opening + 1; at < line.length(); at++) {
      char here = line.charAt(at);
      char next = at + 1 < line.length() ? line.charAt(at + 1) : '\n';
      if ((here == quote && next == quote) || (here == '\\' && (next == quote || next == here))) {
        text.append(next);
        at++;
      } else if (here == quote) {
        return at + 1;
      } else {
        text.append(here);
      }
    }
    return -1;
  }
}
