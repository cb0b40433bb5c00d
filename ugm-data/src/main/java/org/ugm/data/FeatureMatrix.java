package org.ugm.data;

import java.util.Arrays;
import java.util.Objects;
import org.ugm.api.Options;
import org.ugm.core.linalg.Matrix;
import org.ugm.core.linalg.Row;
import org.ugm.data.table.Facade;
import org.ugm.data.table.Features;

/**
 * Encoded rows: a matrix X with a column for each feature, stored dense or sparse as suits it. Rows
 * and features count from 0. Immutable and thread-safe.
 */
public final class FeatureMatrix extends Facade<Features.Encoded> {
  private final Matrix matrix;
  private final Encoder encoder;

  FeatureMatrix(Features.Encoded encoded) {
    super(encoded);
    matrix = encoded.matrix();
    encoder = new Encoder(encoded.encoding());
  }

  public int rows() {
    return matrix.rows();
  }

  /** The number of columns. */
  public int features() {
    return matrix.columns();
  }

  /** The encoding that made these features, which names them and can encode another file. */
  public Encoder encoder() {
    return encoder;
  }

  /** A copy of a row, zeros included. */
  public double[] row(int row) {
    Row entries = entries(row);
    double[] values = new double[features()];
    for (int p = 0; p < entries.size(); p++) {
      values[entries.index(p)] = entries.value(p);
    }
    return values;
  }

  /** The features that are not zero in a row, in ascending order. */
  public int[] nonZeroFeatures(int row) {
    Row entries = entries(row);
    int[] features = new int[entries.size()];
    Arrays.setAll(features, entries::index);
    return features;
  }

  /** The values of a row's {@link #nonZeroFeatures}. */
  public double[] nonZeroValues(int row) {
    Row entries = entries(row);
    double[] values = new double[entries.size()];
    Arrays.setAll(values, entries::value);
    return values;
  }

  /** Prepares products with vectors, on the default back end and threads. Close the result. */
  public Products products() {
    return products(1, Options.defaults());
  }

  /**
   * Prepares products with several vectors at once. Close the result.
   *
   * @param width the number of columns of the other factor; 1 for a vector
   * @param options of which only the back end and the thread count are used
   */
  public Products products(int width, Options options) {
    return new Products(matrix, width, options);
  }

  private Row entries(int row) {
    Row entries = new Row();
    matrix.copyRow(Objects.checkIndex(row, rows()), entries);
    return entries;
  }
}
