package org.ugm.data.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.ugm.data.read.CsvFile;
import org.ugm.data.read.Doubles;

/** A CSV column as it is read: numbers, or codes for words, with NaN for missing values. */
final class RawColumn {
  private static final Pattern IDENTIFIER_NAME =
      Pattern.compile("(?i:id|index|row|rownames?|unnamed: 0|.*[ _.-]id)|.*[a-z]I[dD]");

  private final String name;
  private final int position;
  private final Doubles values = new Doubles();
  private final Map<String, Integer> codes = new LinkedHashMap<>();
  private final List<String> levelOfCode = new ArrayList<>();
  private final boolean forcedText;
  private final boolean unnamed;
  private boolean numeric;
  private int present;

  RawColumn(CsvFile file, int position, boolean forcedText) {
    name = file.names().get(position);
    this.position = position;
    this.forcedText = forcedText;
    unnamed = position == 0 && file.hasHeader() && name.equals("column1");
  }

  /** Takes its cell of the file's current row. */
  void read(CsvFile file) {
    if (file.isMissing(position)) {
      values.add(Double.NaN);
      return;
    }
    if (present++ == 0) {
      numeric = !forcedText && file.isNumeric(position);
    }
    values.add(
        numeric
            ? file.number(
                position,
                ", though the column is numeric; correct it, or name the column in --categorical")
            : codes.computeIfAbsent(file.cell(position), this::newCode));
  }

  private int newCode(String level) {
    levelOfCode.add(level);
    return levelOfCode.size() - 1;
  }

  double number(int row) {
    return values.get(row);
  }

  @Nullable String text(int row) {
    return Double.isNaN(values.get(row)) ? null : levelOfCode.get((int) values.get(row));
  }

  String name() {
    return name;
  }

  int missing() {
    return values.size() - present;
  }

  boolean isNumeric() {
    return numeric;
  }

  Set<String> levels() {
    return codes.keySet();
  }

  /** Why the column cannot help, if it cannot. */
  Optional<String> uselessness() {
    if (present == 0) {
      return Optional.of("it is empty");
    }
    boolean identifier =
        numeric
            ? (unnamed || IDENTIFIER_NAME.matcher(name).matches())
                && Arrays.stream(values.toArray())
                        .filter(value -> value == Math.rint(value))
                        .distinct()
                        .count()
                    == values.size()
            : !forcedText
                && codes.size() >= 6
                && codes.size() > (codes.size() > 50 ? 0.5 : 0.9) * present;
    return identifier ? Optional.of("it looks like an identifier") : Optional.empty();
  }

  /** Fits the mean or the commonest level, and the scaling. Empty if these rows have no value. */
  Optional<Column> fit(IntToDoubleFunction weight, boolean standardize) {
    Spread spread = new Spread(1);
    double[] levelWeights = new double[codes.size()];
    double missingWeight = 0;
    boolean seen = false;
    for (int i = 0; i < values.size(); i++) {
      double value = values.get(i);
      double rowWeight = weight.applyAsDouble(i);
      seen |= rowWeight > 0 && !Double.isNaN(value);
      if (Double.isNaN(value)) {
        missingWeight += rowWeight;
      } else if (numeric) {
        spread.add(0, rowWeight, value, 0);
      } else {
        levelWeights[(int) value] += rowWeight;
      }
    }
    if (!seen) {
      return Optional.empty();
    }
    if (numeric) {
      spread.add(0, missingWeight, spread.mean(0), 0);
      return Optional.of(
          new Column(
              name,
              position,
              List.of(),
              spread.mean(0),
              standardize ? spread.mean(0) : 0,
              standardize ? spread.scale(0) : 1));
    }
    Map<String, Double> weights = new TreeMap<>();
    codes.forEach((level, code) -> weights.put(level, levelWeights[code]));
    weights.values().removeIf(total -> total == 0);
    List<String> levels = List.copyOf(weights.keySet());
    return Optional.of(
        new Column(
            name,
            position,
            levels,
            levels.indexOf(
                Collections.max(weights.entrySet(), Map.Entry.comparingByValue()).getKey()),
            0,
            1));
  }

  /** Each row's value as the fitted column takes it. */
  IntToDoubleFunction valuesFor(Column fitted) {
    int[] levels = codes.keySet().stream().mapToInt(fitted::levelOf).toArray();
    return row ->
        numeric || Double.isNaN(values.get(row)) ? values.get(row) : levels[(int) values.get(row)];
  }
}
