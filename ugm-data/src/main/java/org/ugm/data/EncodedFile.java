package org.ugm.data;

import java.util.List;
import java.util.Optional;
import org.ugm.api.InputException;
import org.ugm.data.table.Labels;

/** A file as an {@link Encoder} read it. Rows without a label are kept. Immutable. */
public final class EncodedFile {
  private final String source;
  private final FeatureMatrix matrix;
  private final Labels labels;
  private final List<String> notes;

  EncodedFile(String source, FeatureMatrix matrix, Labels labels, List<String> notes) {
    this.source = source;
    this.matrix = matrix;
    this.labels = labels;
    this.notes = List.copyOf(notes);
  }

  public FeatureMatrix matrix() {
    return matrix;
  }

  /** A row's label, spelled as in {@link Table#classes}; empty if it has none. */
  public Optional<String> label(int row) {
    return Optional.ofNullable(labels.spelling(row));
  }

  /**
   * Each row's label as a number; NaN if it has none.
   *
   * @throws InputException if one is a word
   */
  public double[] targets() {
    return labels.targets(source).clone();
  }

  /** What was assumed in reading, what was imputed, and what the encoding had never seen. */
  public List<String> notes() {
    return notes;
  }
}
