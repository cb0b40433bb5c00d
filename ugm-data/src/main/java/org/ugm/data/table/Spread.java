package org.ugm.data.table;

import java.io.Serializable;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.ugm.api.InputException;
import org.ugm.core.linalg.Limits;
import org.ugm.core.linalg.Matrix;
import org.ugm.core.linalg.Row;

/** The weighted mean and population deviation of each column. Spreads of disjoint rows merge. */
public final class Spread implements Serializable {
  private static final long serialVersionUID = 1;

  private final double[] weights;
  private final double[] means;
  private final double[] squares;

  Spread(int columns) {
    weights = new double[columns];
    means = new double[columns];
    squares = new double[columns];
  }

  /** The spread of a matrix's columns, zeros included. */
  public static Spread of(Matrix matrix, IntToDoubleFunction weight) {
    Limits.requireArrays(matrix.columns(), 4, "standardizing " + matrix.columns() + " features");
    Spread spread = new Spread(matrix.columns());
    Row row = new Row();
    double total = 0;
    for (int i = 0; i < matrix.rows(); i++) {
      matrix.copyRow(i, row);
      double rowWeight = weight.applyAsDouble(i);
      total += rowWeight;
      for (int p = 0; p < row.size(); p++) {
        spread.add(row.index(p), rowWeight, row.value(p), 0);
      }
    }
    for (int j = 0; j < matrix.columns(); j++) {
      spread.add(j, total - spread.weights[j], 0, 0);
    }
    return spread;
  }

  /** Merges in a group of values by its weight, mean and squared deviations (Chan's formula). */
  void add(int column, double weight, double mean, double squared) {
    if (weight > 0) {
      double before = weights[column];
      double shift = mean - means[column];
      weights[column] += weight;
      means[column] += shift * (weight / weights[column]);
      squares[column] += squared + before * weight / weights[column] * shift * shift;
    }
  }

  /** Merges another spread into this one. */
  public Spread plus(Spread other) {
    for (int j = 0; j < means.length; j++) {
      add(j, other.weights[j], other.means[j], other.squares[j]);
    }
    return this;
  }

  public double mean(int column) {
    return means[column];
  }

  /** The deviation; 1 for a column that is constant but for rounding. */
  public double scale(int column) {
    double deviation = Math.sqrt(squares[column] / weights[column]);
    if (Double.isInfinite(deviation)) {
      throw new InputException("a feature has values above 1e150, too large to standardize");
    }
    return deviation > 1e-14 * Math.abs(means[column]) ? deviation : 1;
  }

  public double[] scales() {
    return IntStream.range(0, means.length).mapToDouble(this::scale).toArray();
  }
}
