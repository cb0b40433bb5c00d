package org.ugm.data;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ugm.core.linalg.Matrix;
import org.ugm.core.linalg.MatrixBuilder;
import org.ugm.core.linalg.Row;
import org.ugm.data.read.Numbers;
import org.ugm.data.read.Source;
import org.ugm.data.table.EncodedRows;
import org.ugm.data.table.Encoding;
import org.ugm.data.table.Features;
import org.ugm.data.table.Labels;

/**
 * The levels, imputed values and scales that were fitted to a {@link Table}. It holds none of the
 * rows. Immutable and thread-safe.
 */
public final class Encoder {
  private final Encoding encoding;
  private final List<String> featureNames;

  Encoder(Encoding encoding) {
    this.encoding = encoding;
    featureNames = encoding.featureNames();
  }

  /**
   * A name for each feature: that of its column, or "column=level" for a level of a text column.
   */
  public List<String> featureNames() {
    return featureNames;
  }

  /** Encodes every row of another file, with or without labels, into the same features. */
  public EncodedFile encode(Path file) {
    return encode(file, TableOptions.defaults());
  }

  /** As {@link #encode(Path)}. Of the options, only the label and the CSV dialect are used. */
  public EncodedFile encode(Path file, TableOptions options) {
    try (Source source = Source.open(file)) {
      Collector rows = new Collector();
      List<String> notes = EncodedRows.stream(source, options.settings(), encoding, rows);
      Labels labels = rows.labels.build(rows.spellings);
      if (labels.values().length == 0) {
        throw source.error("there are no rows");
      }
      Matrix matrix = rows.matrix.build(encoding.width(), 0);
      return new EncodedFile(
          source.name(), new FeatureMatrix(new Features.Encoded(encoding, matrix)), labels, notes);
    }
  }

  private static final class Collector implements EncodedRows.Sink {
    final MatrixBuilder matrix = new MatrixBuilder();
    final Labels.Builder labels = new Labels.Builder();
    final Map<String, String> spellings = new HashMap<>();

    @Override
    public void accept(@Nullable String label, Row features) {
      matrix.add(features);
      if (label == null) {
        labels.add(Double.NaN);
      } else {
        String number = Numbers.label(label);
        if (!number.equals(label)) {
          spellings.putIfAbsent(number, label);
        }
        labels.add(number);
      }
    }

    @Override
    public void acceptNumeric(double label, Row features) {
      matrix.add(features);
      labels.add(label);
    }
  }
}
