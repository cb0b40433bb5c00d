package org.ugm.data.read;

import org.jspecify.annotations.Nullable;

/**
 * What the user has said about a CSV file. Whatever is null is told from the content.
 *
 * @param delimiter the character between cells
 * @param decimalMark the point or the comma
 * @param header whether the first row names the columns
 */
public record CsvHints(
    @Nullable Character delimiter, @Nullable Character decimalMark, @Nullable Boolean header) {
  public static final CsvHints NONE = new CsvHints(null, null, null);
}
