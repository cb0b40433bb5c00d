package org.ugm.problems;

import java.util.List;
import org.ugm.api.InputException;
import org.ugm.api.Options;
import org.ugm.data.read.CsvHints;
import org.ugm.data.table.ReadSettings;

/**
 * What cannot be told from a file's content, or should not be. Columns are given by name or by
 * number from 1. Immutable: each {@code with} method returns a copy.
 */
public final class ReadOptions {
  private final ReadSettings settings;

  private ReadOptions(ReadSettings settings) {
    this.settings = settings;
  }

  /** The label is the last column, and the dialect is told from the content. */
  public static ReadOptions defaults() {
    return new ReadOptions(ReadSettings.defaults());
  }

  public ReadOptions withLabel(String column) {
    return new ReadOptions(settings.withLabel(column));
  }

  /** Names a column of sample weights. */
  public ReadOptions withWeight(String column) {
    return new ReadOptions(
        new ReadSettings(
            settings.label(),
            column,
            settings.categorical(),
            settings.ignored(),
            settings.hints(),
            settings.threads()));
  }

  /** Names columns to one-hot encode even if they hold numbers. */
  public ReadOptions withCategorical(List<String> columns) {
    return new ReadOptions(
        new ReadSettings(
            settings.label(),
            settings.weight(),
            List.copyOf(columns),
            settings.ignored(),
            settings.hints(),
            settings.threads()));
  }

  /** Names columns to leave out. */
  public ReadOptions withIgnored(List<String> columns) {
    return new ReadOptions(
        new ReadSettings(
            settings.label(),
            settings.weight(),
            settings.categorical(),
            List.copyOf(columns),
            settings.hints(),
            settings.threads()));
  }

  public ReadOptions withDelimiter(char delimiter) {
    if ("\"#\r\n".indexOf(delimiter) >= 0) {
      throw new InputException("the delimiter cannot be a quote, a # or a line end");
    }
    return with(
        new CsvHints(delimiter, settings.hints().decimalMark(), settings.hints().header()),
        settings.threads());
  }

  /** Sets the point or the comma as the decimal mark; the other may then group thousands. */
  public ReadOptions withDecimalMark(char mark) {
    if (mark != '.' && mark != ',') {
      throw new InputException("the decimal mark must be '.' or ',', not '" + mark + "'");
    }
    return with(
        new CsvHints(settings.hints().delimiter(), mark, settings.hints().header()),
        settings.threads());
  }

  /** Says whether the first row names the columns. */
  public ReadOptions withHeader(boolean header) {
    return with(
        new CsvHints(settings.hints().delimiter(), settings.hints().decimalMark(), header),
        settings.threads());
  }

  /** Sets how many threads may parse a LIBSVM file. */
  public ReadOptions withThreads(int count) {
    return with(settings.hints(), Options.defaults().withThreads(count).threads());
  }

  ReadSettings settings() {
    return settings;
  }

  private ReadOptions with(CsvHints hints, int threads) {
    return new ReadOptions(
        new ReadSettings(
            settings.label(),
            settings.weight(),
            settings.categorical(),
            settings.ignored(),
            hints,
            threads));
  }
}
