package org.ugm.data.read;

import java.math.BigDecimal;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/**
 * How a file writes its numbers.
 *
 * @param mark the decimal mark
 * @param declared whether it is so sure that the other mark must group thousands
 * @param shown whether anything showed it
 */
record NumberStyle(char mark, boolean declared, boolean shown) {
  private static final Pattern EITHER = Pattern.compile("[+-]?[1-9]\\d{0,2}[.,]\\d{3}");
  private static final Pattern GROUPED =
      Pattern.compile("[+-]?[1-9]\\d{0,2}([., '])\\d{3}(?:\\1\\d{3}){0,5}(?:[.,]\\d+)?");
  private static final Pattern ALMOST =
      Pattern.compile(
          "[-+(]?\\p{Sc}? ?-?(\\d+([., ']\\d{3}){0,6}([.,]\\d+)?|[.,]\\d+)([eE][+-]?\\d+)?"
              + " ?[%\\p{Sc}]?\\)?");

  /** Whether either mark could be read in these digits, as in 6.250. */
  static boolean isAmbiguous(String digits) {
    return EITHER.matcher(digits).matches();
  }

  /** As {@link #parse}, but it also reads 45% as 0.45, and $1,200.00 as 1200. */
  double parseAmount(String cell) {
    double plain = parse(cell);
    String unit = Double.isNaN(plain) ? Amounts.unit(cell) : "";
    if (unit.isEmpty()) {
      return plain;
    }
    String digits = Amounts.withoutUnit(cell);
    if (unit.equals(Amounts.PERCENT)) {
      double percent = parse(digits);
      // In decimal, so that 1.1% is the same double as 0.011.
      return Double.isNaN(percent)
          ? percent
          : BigDecimal.valueOf(percent).movePointLeft(2).doubleValue();
    }
    // Money seldom has three decimals, so only the habits of its currency can settle the doubt.
    boolean settled = declared || (mark == '.' && Amounts.groupsByCommas(unit));
    return settled
        ? new NumberStyle(mark, true, shown).parse(digits)
        : isAmbiguous(digits) ? Double.NaN : parse(digits);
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
        || ALMOST.matcher(cell).matches()
        || !Amounts.unit(cell).isEmpty();
  }

  String complaint(String cell) {
    if (isAmbiguous(Amounts.withoutUnit(cell))) {
      return Source.quote(cell)
          + " is ambiguous, a decimal or a thousand; say which with --decimal-mark";
    }
    return Numbers.complaint(cell)
        + (mark == ',' && cell.contains(".") && looksNumeric(cell)
            ? " in a file with decimal commas"
            : "")
        + (Numbers.isNotFinite(cell)
            ? "; correct it, or name it in --missing"
            : looksNumeric(cell) ? "; write it as a plain number" : "");
  }
}
