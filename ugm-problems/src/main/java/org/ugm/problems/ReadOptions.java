package org.ugm.problems;

import java.util.List;
import org.ugm.data.TableOptions;
import org.ugm.data.table.Facades;
import org.ugm.data.table.ReadSettings;

/**
 * What cannot be told from a file's content, or should not be. Columns are given by name or by
 * number from 1. Immutable: each {@code with} method returns a copy.
 */
public final class ReadOptions {
  private final TableOptions options;

  private ReadOptions(TableOptions options) {
    this.options = options;
  }

  /** The label is the last column, and the dialect is told from the content. */
  public static ReadOptions defaults() {
    return new ReadOptions(TableOptions.defaults());
  }

  /** Names the column of labels. */
  public ReadOptions withLabel(String column) {
    return new ReadOptions(options.withLabel(column));
  }

  /** Names a column of sample weights. */
  public ReadOptions withWeight(String column) {
    return new ReadOptions(options.withWeight(column));
  }

  /** Names columns to one-hot encode even if they hold numbers. */
  public ReadOptions withCategorical(List<String> columns) {
    return new ReadOptions(options.withCategorical(columns));
  }

  /** Names columns to leave out. */
  public ReadOptions withIgnored(List<String> columns) {
    return new ReadOptions(options.withIgnored(columns));
  }

  /** Sets the character between cells. */
  public ReadOptions withDelimiter(char delimiter) {
    return new ReadOptions(options.withDelimiter(delimiter));
  }

  /** Sets the point or the comma as the decimal mark; the other may then group thousands. */
  public ReadOptions withDecimalMark(char mark) {
    return new ReadOptions(options.withDecimalMark(mark));
  }

  /** Says whether the first row names the columns. */
  public ReadOptions withHeader(boolean header) {
    return new ReadOptions(options.withHeader(header));
  }

  /** Sets how many threads may parse a LIBSVM file. */
  public ReadOptions withThreads(int count) {
    return new ReadOptions(options.withThreads(count));
  }

  TableOptions tableOptions() {
    return options;
  }

  ReadSettings settings() {
    return Facades.inside(options);
  }
}
