package org.ugm.data.read;

import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.regex.Pattern;

/** A table's first rows that have something in them, and what they show of its columns. */
final class Sample {
  // So many different codes, in this share of the rows, are a kind of value and not typing slips.
  private static final int FEWEST_CODES = 3;
  private static final double LEAST_SHARE_OF_CODES = 0.05;
  // Capitals beside digits, as in "PC 17148"; a number with a unit or a bound,
  // "12K" or "<5", is none.
  private static final Pattern CODE = Pattern.compile("\\p{L}.*\\d.*|\\d+[-/]?\\p{Lu}+\\d.*");

  private final List<Line> rows;
  private final NumberStyle style;
  private final MissingMarkers missing;

  Sample(List<Line> rows, NumberStyle style, MissingMarkers missing) {
    this.rows = rows;
    this.style = style;
    this.missing = missing;
  }

  Line first() {
    return rows.get(0);
  }

  /** The rows after the first. */
  Sample rest() {
    return new Sample(rows.subList(1, rows.size()), style, missing);
  }

  boolean isMissing(String cell) {
    return missing.contains(cell);
  }

  boolean looksNumeric(String cell) {
    return style.looksNumeric(cell);
  }

  /** A column's cells that are not missing. */
  List<String> values(int column) {
    return rows.stream()
        .map(row -> row.cell(column))
        .filter(cell -> !missing.contains(cell))
        .toList();
  }

  /**
   * The numbers in a column less the words. Punctuation alone, which may mark a gap, is neither.
   */
  int votesForNumeric(int column) {
    int votes = 0;
    for (String cell : values(column)) {
      votes += style.looksNumeric(cell) ? 1 : missing.isDash(cell) || cell.equals(".") ? 0 : -1;
    }
    return votes;
  }

  /** Whether a column mixes whole numbers with codes, as ticket numbers do. */
  boolean holdsCodes(int column) {
    List<String> values = values(column);
    List<String> others = values.stream().filter(cell -> !Numbers.isDigits(cell)).toList();
    return others.size() >= LEAST_SHARE_OF_CODES * values.size()
        && others.stream().noneMatch(style::looksNumeric)
        && others.stream().filter(CODE.asMatchPredicate()).distinct().count() >= FEWEST_CODES;
  }

  /** Whether a number is beyond all those of a column. */
  boolean isOutside(String cell, int column) {
    double value = style.parseAmount(cell);
    DoubleSummaryStatistics range =
        values(column).stream()
            .mapToDouble(style::parseAmount)
            .filter(Double::isFinite)
            .summaryStatistics();
    return value < range.getMin() || value > range.getMax();
  }

  /** As a delimiter at the end of each line leaves behind. */
  boolean isBlank(int column) {
    return rows.stream().allMatch(line -> line.cell(column).isEmpty());
  }

  /**
   * Whether the rows below the first have one cell more, and that first cell names each, as in R.
   */
  boolean hasRowNames() {
    int width = first().width() + 1;
    List<Line> below = rest().rows;
    return !below.isEmpty()
        && below.stream().allMatch(line -> line.width() == width)
        && !rest().isBlank(width - 1)
        && below.stream()
            .map(line -> line.cell(0))
            .allMatch(name -> Numbers.isDigits(name) || !style.looksNumeric(name))
        && first().cells().stream().noneMatch(style::looksNumeric)
        && below.stream().map(line -> line.cell(0)).distinct().count() == below.size();
  }
}
