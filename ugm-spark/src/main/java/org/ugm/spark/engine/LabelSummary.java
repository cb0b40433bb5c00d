package org.ugm.spark.engine;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.ugm.core.linalg.Matrix;
import org.ugm.data.table.Labels;
import org.ugm.problems.fit.NumericLabels;
import org.ugm.problems.sums.ConfiguredLoss;
import org.ugm.problems.sums.LocalExamples;

/** The labels and weights of some rows. Summaries of disjoint rows merge. */
public final class LabelSummary implements Serializable {
  private static final long serialVersionUID = 1;

  // The weight of each label, while all of them could be class indices.
  private double[] totals = {};
  private boolean areIndices = true;
  private double weight;
  private double squaredWeights;
  private double labelSum;
  private double offsetSum;
  private double greatest;
  private boolean allZero = true;

  static LabelSummary of(LocalExamples rows) {
    LabelSummary summary = new LabelSummary();
    for (int block = 0; block < rows.matrix().blocks(); block++) {
      double[] offsets = rows.offsets(block);
      for (int i = 0; i < rows.matrix().blockRows(block); i++) {
        summary.add(
            rows.labels(block)[i], rows.weights(block)[i], offsets == null ? 0 : offsets[i]);
      }
    }
    return summary;
  }

  private void add(double label, double rowWeight, double offset) {
    weight += rowWeight;
    squaredWeights += rowWeight * rowWeight;
    labelSum += rowWeight * label;
    offsetSum += rowWeight * offset;
    greatest = Math.max(greatest, Math.abs(label));
    allZero &= label == 0 || rowWeight == 0;
    areIndices &= label >= 0 && label < Labels.MOST_CLASSES && label == Math.rint(label);
    if (areIndices) {
      addTotal((int) label, rowWeight);
    }
  }

  private void addTotal(int label, double more) {
    totals = label < totals.length ? totals : Arrays.copyOf(totals, label + 1);
    totals[label] += more;
  }

  LabelSummary plus(LabelSummary other) {
    weight += other.weight;
    squaredWeights += other.squaredWeights;
    labelSum += other.labelSum;
    offsetSum += other.offsetSum;
    greatest = Math.max(greatest, other.greatest);
    allZero &= other.allZero;
    areIndices &= other.areIndices;
    for (int label = 0; label < other.totals.length; label++) {
      addTotal(label, other.totals[label]);
    }
    return this;
  }

  /** The weight of each class up to the greatest, if the labels are class indices. */
  public double[] classTotals() {
    return totals.clone();
  }

  /** The share of a population's variance that a sample with these weights is expected to show. */
  public double varianceShare() {
    return 1 - squaredWeights / weight / weight;
  }

  /** Refuses numbers that the loss cannot fit, though it takes each. */
  public void requireFittable(String source, ConfiguredLoss loss) {
    NumericLabels.requireFittable(source, loss, greatest, weight > 0 && allZero);
  }

  /** A row for each class, or one for the mean: exact for a loss that is linear in its label. */
  LocalExamples sketch() {
    int[] present =
        IntStream.range(0, areIndices ? totals.length : 0).filter(k -> totals[k] > 0).toArray();
    boolean byClass = present.length > 0;
    return new LocalExamples(
        Matrix.dense(byClass ? present.length : 1, 1, (row, elements) -> {}),
        row -> byClass ? present[row] : labelSum / weight,
        row -> byClass ? totals[present[row]] : weight,
        offsetSum == 0 ? null : row -> offsetSum / weight);
  }
}
