package org.ugm.problems.catalog;

import java.util.Objects;
import org.ugm.data.read.Source;
import org.ugm.data.table.DataFiles;
import org.ugm.data.table.LabelledRows;
import org.ugm.data.table.ReadSettings;

/**
 * The embedded UCI Optical Recognition of Handwritten Digits, by Alpaydin and Kaynak. See NOTICE.
 */
final class Digits {
  static final String NAME = "digits";

  private Digits() {}

  static LabelledRows read() {
    try (Source source =
        Source.of(
            NAME, Objects.requireNonNull(Digits.class.getResourceAsStream("digits.csv.gz")))) {
      return DataFiles.read(source, ReadSettings.defaults());
    }
  }
}
