package org.ugm.benchmarks.soak.judge;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.numbers.core.DD;

/** The weighted mean loss of a {@link Sample} with its columns shifted, and its rounding errors. */
final class MeanLoss {
  /** The loss at a point. Each error bounds the rounding of what precedes it. */
  record Local(
      DD[] point, DD value, double error, DD[] slopes, double[] errors, List<DD[][]> curvatures) {}

  /** A row's non-zero entries. The intercept is a last column of ones. */
  private record Row(int[] columns, DD[] entries, double target, DD offset, DD share) {}

  private final RowLoss loss;
  private final int width;
  private final List<Row> rows = new ArrayList<>();
  private final double[] greatestEntries;
  private final double scoreScale;

  MeanLoss(Sample sample, double[] shifts) {
    loss = sample.loss();
    width = loss.width();
    greatestEntries = new double[shifts.length + (sample.intercept() ? 1 : 0)];
    DD[] shares = sample.weights().shares();
    for (int i = 0; i < shares.length; i++) {
      if (shares[i].hi() > 0) {
        add(sample, i, shifts, shares[i]);
      }
    }
    scoreScale =
        loss.scoreScale(
            rows.stream()
                .mapToDouble(row -> Math.abs(row.target()) + Math.abs(row.offset().hi()))
                .max()
                .orElseThrow());
  }

  private void add(Sample sample, int index, double[] shifts, DD share) {
    double[] raw = sample.rows()[index];
    int[] columns =
        IntStream.range(0, greatestEntries.length)
            .filter(j -> j == raw.length || raw[j] != shifts[j])
            .toArray();
    DD[] entries = new DD[columns.length];
    for (int p = 0; p < columns.length; p++) {
      int j = columns[p];
      entries[p] = j == raw.length ? DD.ONE : DD.ofDifference(raw[j], shifts[j]);
      greatestEntries[j] = Math.max(greatestEntries[j], Math.abs(entries[p].hi()));
    }
    rows.add(new Row(columns, entries, sample.targets()[index], sample.offsets()[index], share));
  }

  int dimension() {
    return greatestEntries.length * width;
  }

  double reach() {
    return loss.reach();
  }

  double greatestEntry(int coordinate) {
    return greatestEntries[coordinate / width];
  }

  /** About how far a coordinate must move to matter. */
  double scale(int coordinate) {
    return greatestEntry(coordinate) > 0 ? scoreScale / greatestEntry(coordinate) : 1;
  }

  Local at(DD[] point) {
    Sum value = new Sum();
    Sum[] slopes = Sum.array(point.length);
    double[] errors = new double[point.length];
    List<DD[][]> curvatures = new ArrayList<>(rows.size());
    double errorFromScores = 0;
    for (Row row : rows) {
      DD[] scores = new DD[width];
      double scoreError = scores(row, point, scores);
      RowLoss.Terms terms = loss.at(scores, row.target());
      value.addProduct(row.share(), terms.value());
      curvatures.add(terms.curvatures());
      for (int k = 0; k < width; k++) {
        DD slope = terms.slopes()[k].multiply(row.share());
        // A row of a softmax Hessian sums in size to twice its diagonal entry.
        double slopeError = 2 * terms.curvatures()[k][k].hi() * row.share().hi() * scoreError;
        for (int p = 0; p < row.columns().length; p++) {
          int i = row.columns()[p] * width + k;
          slopes[i].addProduct(slope, row.entries()[p]);
          errors[i] += slopeError * Math.abs(row.entries()[p].hi());
        }
        errorFromScores += (Math.abs(slope.hi()) + slopeError) * scoreError;
      }
    }
    Arrays.setAll(errors, i -> errors[i] + slopes[i].error());
    return new Local(
        point,
        value.value(),
        value.error() + errorFromScores,
        Arrays.stream(slopes).map(Sum::value).toArray(DD[]::new),
        errors,
        curvatures);
  }

  /** Returns a bound on their errors, and on that of comparing them with the target. */
  private double scores(Row row, DD[] point, DD[] scores) {
    double error = 0;
    for (int k = 0; k < width; k++) {
      Sum score = new Sum();
      score.addProduct(DD.ONE, row.offset());
      for (int p = 0; p < row.columns().length; p++) {
        score.addProduct(row.entries()[p], point[row.columns()[p] * width + k]);
      }
      scores[k] = score.value();
      error = Math.max(error, score.error());
    }
    return error + Precise.ROUNDING * scoreScale;
  }

  /** The lower triangle. */
  DD[][] hessian(Local at) {
    Sum[][] sums = new Sum[dimension()][];
    Arrays.setAll(sums, i -> Sum.array(i + 1));
    for (int i = 0; i < rows.size(); i++) {
      Row row = rows.get(i);
      Sum.addOuterProduct(row.columns(), row.entries(), row.share(), at.curvatures().get(i), sums);
    }
    return Arrays.stream(sums)
        .map(line -> Arrays.stream(line).map(Sum::value).toArray(DD[]::new))
        .toArray(DD[][]::new);
  }
}
