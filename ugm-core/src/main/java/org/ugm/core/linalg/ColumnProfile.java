package org.ugm.core.linalg;

import java.io.Serializable;
import org.jspecify.annotations.Nullable;

/**
 * What is known of each column of a {@link ColumnMatrix}, the column of ones included, and what
 * work on it costs. Profiles of disjoint rows merge.
 */
public final class ColumnProfile implements Serializable {
  private static final long serialVersionUID = 1;

  // Rough prices in nanoseconds. They are constants, so that runs repeat.
  private static final double DENSE_ENTRY = 0.12;
  private static final double DENSE_PAIR = 0.04;
  private static final double SPARSE_ENTRY = 0.5;
  private static final double SPARSE_PAIR = 0.8;
  private static final double SCATTERED_PAIR = 3;
  private static final double SORTED_ENTRY = 3;
  // The order of a triangle that fills a cache of one megabyte.
  private static final int LARGEST_IN_CACHE = 512;

  private final double[] counts;
  private final double[] norms;
  private final double[] greatest;
  private final float[] roundings;
  private long rows;
  private long nonZeros;
  private double squaredRowLengths;
  private boolean dense;
  private int tallestBlock;
  private int merges;

  /** An empty profile for this matrix, to be told of its entries and then finished. */
  ColumnProfile(Matrix source, int tallestBlock) {
    counts = new double[source.columns() + 1];
    norms = new double[counts.length];
    greatest = new double[counts.length];
    roundings = new float[counts.length];
    rows = source.rows();
    nonZeros = source.nonZeros();
    squaredRowLengths = source.squaredRowLengths();
    dense = source.isDense();
    this.tallestBlock = tallestBlock;
  }

  /** Hears of some of a column's entries; null stands for ones. */
  void add(int column, double @Nullable [] values, int from, int to) {
    double squares = values == null ? to - from : 0;
    double most = Math.min(1, squares);
    for (int p = from; values != null && p < to; p++) {
      squares += values[p] * values[p];
      most = Math.abs(values[p]) > most ? Math.abs(values[p]) : most;
    }
    counts[column] += to - from;
    norms[column] += squares;
    greatest[column] = Math.max(greatest[column], most);
  }

  void finish(int blocks) {
    int longest = dense ? tallestBlock : SparseColumns.LONGEST_PIECE;
    for (int j = 0; j < counts.length; j++) {
      // Where the squares have left the range of a double, a bound will do.
      norms[j] =
          Vectors.isInRange(norms[j]) ? Math.sqrt(norms[j]) : greatest[j] * Math.sqrt(counts[j]);
      // Within a piece or a dense block, then over those, and then over the threads' shares.
      roundings[j] =
          Math.nextUp(
              (float)
                  (Math.min(counts[j], longest)
                      + counts[j] / SparseColumns.LONGEST_PIECE
                      + 2 * blocks));
    }
  }

  /** Merges another profile into this one, which must be a copy and not a matrix's own. */
  public ColumnProfile plus(ColumnProfile other) {
    for (int j = 0; j < counts.length; j++) {
      counts[j] += other.counts[j];
      norms[j] = Math.hypot(norms[j], other.norms[j]);
      greatest[j] = Math.max(greatest[j], other.greatest[j]);
      roundings[j] = Math.max(roundings[j], other.roundings[j]);
    }
    rows += other.rows;
    nonZeros += other.nonZeros;
    squaredRowLengths += other.squaredRowLengths;
    dense &= other.dense;
    tallestBlock = Math.max(tallestBlock, other.tallestBlock);
    merges += other.merges + 1;
    return this;
  }

  public long rows() {
    return rows;
  }

  /** Without the column of ones. */
  public int columns() {
    return counts.length - 1;
  }

  /** The most rows in a block. */
  public int tallestBlock() {
    return tallestBlock;
  }

  /** The root mean square of a column's elements. */
  public double typicalEntry(int column) {
    return norms[column] / Math.sqrt((double) rows);
  }

  /** The greatest size of a column's elements. */
  public double greatestEntry(int column) {
    return greatest[column];
  }

  /** A bound on the error in a column's element of Xᵀr, for an r of norm one, in unit roundoffs. */
  public double dotRoundings(int column) {
    return ((double) roundings[column] + merges) * norms[column];
  }

  /** The rough price, in nanoseconds, of one product with these columns. */
  public double productCost(Selection selection) {
    return entries(selection) * (dense ? DENSE_ENTRY : SPARSE_ENTRY);
  }

  /** The same for their Gram matrix. */
  public double gramCost(Selection selection) {
    double entries = entries(selection);
    // Long rows have far more than their share of the pairs.
    double share = entries / (double) (nonZeros + rows);
    double pairs =
        Math.max(entries * entries / (double) rows, dense ? 0 : share * share * squaredRowLengths)
            / 2;
    return dense
        ? DENSE_PAIR * pairs + DENSE_ENTRY * entries * selection.width()
        : (selection.size() > LARGEST_IN_CACHE ? SCATTERED_PAIR : SPARSE_PAIR) * pairs
            + SORTED_ENTRY * entries;
  }

  private double entries(Selection selection) {
    double entries = 0;
    for (int slot = 0; slot < selection.size(); slot++) {
      entries += counts[selection.column(slot)];
    }
    return entries;
  }
}
