package org.ugm.data.table;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ugm.api.InputException;
import org.ugm.data.read.CsvHints;
import org.ugm.data.read.Format;

/**
 * What the user has said about a data file.
 *
 * @param label the label's column; null for the last
 * @param weight the column of sample weights, if any
 * @param categorical columns to one-hot encode even if they hold numbers
 * @param ignored columns to leave out
 * @param hints the CSV dialect
 * @param threads the threads that may parse
 */
public record ReadSettings(
    @Nullable String label,
    @Nullable String weight,
    List<String> categorical,
    List<String> ignored,
    CsvHints hints,
    int threads) {
  public static ReadSettings defaults() {
    return new ReadSettings(
        null,
        null,
        List.of(),
        List.of(),
        CsvHints.NONE,
        Runtime.getRuntime().availableProcessors());
  }

  public ReadSettings withLabel(@Nullable String column) {
    return new ReadSettings(column, weight, categorical, ignored, hints, threads);
  }

  /** Refuses settings that name columns, for a file that has none. */
  public void requireNoColumns(String source, Format format) {
    if (label != null || weight != null || !categorical.isEmpty() || !ignored.isEmpty()) {
      throw new InputException(
          source
              + ": this is a "
              + format
              + " file, which has no named columns; its label is the "
              + (format == Format.LIBSVM ? "first" : "last")
              + " value of each row");
    }
  }
}
