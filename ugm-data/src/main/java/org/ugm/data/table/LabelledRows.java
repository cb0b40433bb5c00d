package org.ugm.data.table;

import java.util.List;
import java.util.function.IntFunction;
import org.jspecify.annotations.Nullable;
import org.ugm.api.InputException;
import org.ugm.core.io.Text;

/** Labelled rows in this machine's memory. Immutable. */
public final class LabelledRows {
  private final String source;
  private final String format;
  private final Features features;
  private final Labels labels;
  private final double[] weights;
  private final List<String> notes;
  private final IntFunction<String> labelPlace;
  private final @Nullable Offsets offsets;
  private Labels.@Nullable Classes classes;

  /**
   * Empty weights mean that all are 1.
   *
   * @param labelPlace where a row's label stood, as an error names it
   */
  public LabelledRows(
      String source,
      String format,
      Features features,
      Labels labels,
      double[] weights,
      List<String> notes,
      IntFunction<String> labelPlace,
      @Nullable Offsets offsets) {
    this.labelPlace = labelPlace;
    this.offsets = offsets;
    this.source = source;
    this.format = format;
    this.features = features;
    this.labels = labels;
    this.weights = weights;
    this.notes = List.copyOf(notes);
  }

  /** These rows with other sample weights. */
  public LabelledRows withWeights(double[] replaced) {
    requireWeights(source, rows(), replaced);
    return new LabelledRows(
        source, format, features, labels, replaced.clone(), notes, labelPlace, offsets);
  }

  /** These rows with other offsets. */
  public LabelledRows withOffsets(Offsets replaced) {
    requireOneForEachRow(source, rows(), replaced.values().length, replaced.origin().noun());
    return new LabelledRows(source, format, features, labels, weights, notes, labelPlace, replaced);
  }

  /** Refuses sample weights that do not suit so many rows. */
  public static void requireWeights(String source, long rows, double[] weights) {
    requireOneForEachRow(source, rows, weights.length, "weight");
    for (int i = 0; i < weights.length; i++) {
      if (!(weights[i] >= 0 && Double.isFinite(weights[i]))) {
        throw new InputException(
            "the weight of row " + i + " must be a number of 0 or more, not " + weights[i]);
      }
    }
  }

  private static void requireOneForEachRow(String source, long rows, int count, String noun) {
    if (count != rows) {
      throw new InputException(
          source
              + ": there are "
              + Text.count(rows, "labelled row")
              + " but "
              + Text.count(count, noun));
    }
  }

  public @Nullable Offsets offsets() {
    return offsets;
  }

  /** An error at a row's label. */
  public InputException labelError(int row, String message) {
    return new InputException(labelPlace.apply(row) + ": " + message);
  }

  public int rows() {
    return labels.values().length;
  }

  public Features features() {
    return features;
  }

  public Labels labels() {
    return labels;
  }

  public double weight(int row) {
    return weights.length == 0 ? 1 : weights[row];
  }

  /** The classes, found when first needed: regression never asks. */
  public synchronized Labels.Classes coded() {
    if (classes == null) {
      classes = labels.classes(source);
    }
    return classes;
  }

  public String source() {
    return source;
  }

  public String format() {
    return format;
  }

  public List<String> notes() {
    return notes;
  }

  public List<String> classes() {
    return coded().names();
  }

  public double[] classTotals() {
    int[] codes = coded().codes();
    double[] totals = new double[classes().size()];
    for (int i = 0; i < codes.length; i++) {
      totals[codes[i]] += weight(i);
    }
    return totals;
  }

  public boolean standardizeByDefault() {
    return features.standardizeByDefault();
  }
}
