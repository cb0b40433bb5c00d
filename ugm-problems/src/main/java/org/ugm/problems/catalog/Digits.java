package org.ugm.problems.catalog;

import java.util.Objects;
import org.ugm.problems.data.DataFiles;
import org.ugm.problems.data.LocalData;
import org.ugm.problems.data.ReadSettings;
import org.ugm.problems.read.Source;

/**
 * The embedded UCI Optical Recognition of Handwritten Digits, by Alpaydin and Kaynak. See NOTICE.
 */
final class Digits {
  static final String NAME = "digits";

  private Digits() {}

  static LocalData read() {
    try (Source source =
        Source.of(
            NAME, Objects.requireNonNull(Digits.class.getResourceAsStream("digits.csv.gz")))) {
      return DataFiles.read(source, ReadSettings.defaults());
    }
  }
}
