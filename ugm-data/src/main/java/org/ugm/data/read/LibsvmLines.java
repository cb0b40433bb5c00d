package org.ugm.data.read;

import static java.nio.charset.StandardCharsets.UTF_8;

import org.ugm.api.InputException;
import org.ugm.core.linalg.Limits;
import org.ugm.core.linalg.Row;

/** Parses LIBSVM lines straight from bytes, one after another. */
public final class LibsvmLines {
  /** A fault at a line counted from the start of the bytes. */
  public static final class Fault extends RuntimeException {
    private static final long serialVersionUID = 1;

    private final int line;
    private final int column;

    Fault(int line, int column, String message) {
      super(message, null, false, false);
      this.line = line;
      this.column = column;
    }

    /** The error for bytes that came after {@code linesBefore} lines of the named file. */
    public InputException locate(String name, long linesBefore) {
      return new InputException(
          name + ", line " + (linesBefore + line) + ", column " + column + ": " + getMessage());
    }
  }

  private final byte[] bytes;
  private final int end;
  private final Row row = new Row();
  private int at;
  private int lineStart;
  private int lines;
  private double label;

  /** The first {@code length} bytes must be whole lines, each with its line end. */
  public LibsvmLines(byte[] bytes, int length) {
    this.bytes = bytes;
    end = length;
  }

  /** Moves to the next line that holds a row. Returns false at the end. */
  public boolean next() {
    while (at < end) {
      lineStart = at;
      lines++;
      skipBlanks();
      boolean holdsRow = !endsRow(bytes[at]);
      if (holdsRow) {
        readLabel();
        readEntries();
      }
      while (bytes[at] != '\n' && bytes[at] != '\r') {
        at++;
      }
      at += bytes[at] == '\r' && at + 1 < end && bytes[at + 1] == '\n' ? 2 : 1;
      if (holdsRow) {
        return true;
      }
    }
    return false;
  }

  /** The label; NaN if the row has none. */
  public double label() {
    return label;
  }

  /** The entries in ascending order, with the file's own indices. */
  public Row row() {
    return row;
  }

  int lines() {
    return lines;
  }

  private void readLabel() {
    int from = at;
    int to = tokenEnd(from);
    for (int i = from; i < to; i++) {
      if (bytes[i] == ':') {
        label = Double.NaN;
        return;
      }
    }
    label = readNumber();
    if (Double.isNaN(label) && !standsForNoLabel(text(from, to))) {
      String text = text(from, to);
      throw fault(
          from,
          "the label "
              + Numbers.complaint(text)
              + (text.contains(",")
                  ? "; multi-label LIBSVM is not supported, so write a file for each label, with 1"
                      + " or 0"
                  : ""));
    }
  }

  /** The usual markers but for NaN, which in this format is a fault. */
  private static boolean standsForNoLabel(String text) {
    return MissingMarkers.of(null).contains(text) && !Numbers.isNotFinite(text);
  }

  private void readEntries() {
    row.clear();
    int greatest = -1;
    boolean ordered = true;
    for (skipBlanks(); !endsRow(bytes[at]); skipBlanks()) {
      int index = readIndex();
      if (index >= 0) {
        int from = skipToValue();
        double value = readNumber();
        if (Double.isNaN(value)) {
          throw fault(from, "the value " + Numbers.complaint(text(from, at)));
        }
        ordered &= index > greatest;
        greatest = index;
        row.add(index, value);
      }
    }
    int repeated = ordered ? -1 : row.sort();
    if (repeated >= 0) {
      throw fault(lineStart, "the index " + repeated + " is repeated");
    }
  }

  /** Fixed-width writers leave blanks after the colon; but the next entry is no value. */
  private int skipToValue() {
    int colonEnd = at;
    skipBlanks();
    if (at > colonEnd && text(at, tokenEnd(at)).contains(":")) {
      at = colonEnd;
    }
    return at;
  }

  /** Reads "index:", or skips a query id and returns −1. */
  private int readIndex() {
    int from = at;
    int p = from;
    long index = 0;
    for (int digit = bytes[p] - '0';
        digit >= 0 && digit <= 9 && index <= Limits.MAX_INDEX;
        digit = bytes[++p] - '0') {
      index = 10 * index + digit;
    }
    if (bytes[p] == ':' && p > from && index <= Limits.MAX_INDEX) {
      at = p + 1;
      return (int) index;
    }
    at = tokenEnd(from);
    String token = text(from, at);
    if (token.startsWith("qid:")) {
      return -1;
    }
    throw fault(
        from,
        index > Limits.MAX_INDEX
            ? "the index in " + Source.quote(token) + " is above the limit of " + Limits.MAX_INDEX
            : "expected index:value with an index of 0 or more, not " + Source.quote(token));
  }

  /** Reads a token. */
  private double readNumber() {
    int from = at;
    boolean negative = bytes[from] == '-';
    int p = negative || bytes[from] == '+' ? from + 1 : from;
    int first = p;
    int point = -1;
    long digits = 0;
    for (; ; p++) {
      int digit = bytes[p] - '0';
      if (digit >= 0 && digit <= 9) {
        digits = 10 * digits + digit;
      } else if (bytes[p] == '.' && point < 0) {
        point = p;
      } else {
        break;
      }
    }
    int count = p - first - (point < 0 ? 0 : 1);
    at = tokenEnd(p);
    if (at > p || count == 0 || count > Numbers.EXACT_DIGITS) {
      return Numbers.parse(bytes, from, at);
    }
    double size = Numbers.shortDecimal(digits, point < 0 ? 0 : p - point - 1);
    return negative ? -size : size;
  }

  private int tokenEnd(int from) {
    int p = from;
    while (bytes[p] != ' ' && bytes[p] != '\t' && !endsRow(bytes[p])) {
      p++;
    }
    return p;
  }

  private void skipBlanks() {
    while (bytes[at] == ' ' || bytes[at] == '\t') {
      at++;
    }
  }

  // 26 is the end-of-file mark of DOS.
  private static boolean endsRow(byte b) {
    return b == '\n' || b == '\r' || b == '#' || b == 26;
  }

  private String text(int from, int to) {
    return new String(bytes, from, to - from, UTF_8);
  }

  private Fault fault(int position, String message) {
    return new Fault(lines, position - lineStart + 1, message);
  }
}
