package org.ugm.problems.data;

import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.ugm.api.InputException;
import org.ugm.api.Options;
import org.ugm.core.io.Text;
import org.ugm.core.linalg.Matrix;
import org.ugm.problems.objective.Examples;
import org.ugm.problems.objective.LocalExamples;

/** Labelled rows in this machine's memory. Immutable. */
public final class LocalData implements TrainingData {
  private final String source;
  private final String format;
  private final Features features;
  private final Labels labels;
  private final double[] weights;
  private final List<String> notes;
  private Labels.@Nullable Classes classes;

  /** Empty weights mean that all are 1. */
  public LocalData(
      String source,
      String format,
      Features features,
      Labels labels,
      double[] weights,
      List<String> notes) {
    this.source = source;
    this.format = format;
    this.features = features;
    this.labels = labels;
    this.weights = weights;
    this.notes = List.copyOf(notes);
  }

  /** These rows with other sample weights. */
  public LocalData withWeights(double[] replaced) {
    if (replaced.length != rows()) {
      throw new InputException(
          source
              + ": there are "
              + Text.count(rows(), "labelled row")
              + " but "
              + Text.count(replaced.length, "weight"));
    }
    for (int i = 0; i < replaced.length; i++) {
      if (!(replaced[i] >= 0 && Double.isFinite(replaced[i]))) {
        throw new InputException(
            "the weight of row " + i + " must be a number of 0 or more, not " + replaced[i]);
      }
    }
    return new LocalData(source, format, features, labels, replaced.clone(), notes);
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

  @Override
  public String source() {
    return source;
  }

  @Override
  public String format() {
    return format;
  }

  @Override
  public List<String> notes() {
    return notes;
  }

  @Override
  public List<String> classes() {
    return coded().names();
  }

  @Override
  public double[] classTotals() {
    int[] codes = coded().codes();
    double[] totals = new double[classes().size()];
    for (int i = 0; i < codes.length; i++) {
      totals[codes[i]] += weight(i);
    }
    return totals;
  }

  @Override
  public boolean standardizeByDefault() {
    return features.standardizeByDefault();
  }

  @Override
  public Prepared prepare(boolean standardize, double[] classFactors) {
    return prepare(standardize, classFactors, row -> false, null);
  }

  /**
   * As {@link #prepare(boolean, double[])}, with the held-out rows at weight zero and kept from the
   * encoding. If {@code tallyWeight} is given, tallies weigh each row by it.
   */
  Prepared prepare(
      boolean standardize,
      double[] classFactors,
      IntPredicate heldOut,
      @Nullable IntToDoubleFunction tallyWeight) {
    int[] codes = coded().codes();
    IntToDoubleFunction weight = row -> heldOut.test(row) ? 0 : weight(row);
    Features.Encoded encoded = features.encode(weight, standardize);
    LocalExamples examples =
        new LocalExamples(
            encoded.matrix(),
            row -> codes[row],
            row -> weight.applyAsDouble(row) * classFactors[codes[row]]);
    Matrix.Lease nativeCopy = encoded.matrix().keepNativeCopy();
    return new Prepared() {
      @Override
      public Encoding encoding() {
        return encoded.encoding();
      }

      @Override
      public Examples examples() {
        return examples;
      }

      @Override
      public Tally tally(Coefficients coefficients, Options options) {
        return Tally.of(
            examples, coefficients, tallyWeight != null ? tallyWeight : row -> 1, options);
      }

      @Override
      public void close() {
        nativeCopy.close();
      }
    };
  }
}
