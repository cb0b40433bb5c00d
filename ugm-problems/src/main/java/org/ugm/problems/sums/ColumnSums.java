package org.ugm.problems.sums;

import java.util.Optional;
import org.ugm.core.linalg.ColumnMatrix;
import org.ugm.core.linalg.ColumnProfile;
import org.ugm.core.linalg.Selection;
import org.ugm.core.linalg.Vectors;

/** One run's sums over examples that are stored by columns. */
public record ColumnSums(RowSums rows, ColumnExamples columns, double totalWeight) {
  // The numbers that one thread may keep for a block's second derivatives, where scores are many.
  private static final double MOST_CURVATURES = 1 << 23;
  private static final int FEW_SCORES = 4;

  public ColumnProfile profile() {
    return columns.profile();
  }

  /** The columns themselves, if they are on this machine. */
  public Optional<ColumnMatrix> matrix() {
    return columns.examples() instanceof LocalExamples local
        ? Optional.of((ColumnMatrix) local.matrix())
        : Optional.empty();
  }

  /** What a cluster adds, in nanoseconds, to the price of a sum of so many numbers. */
  public double jobCost(double numbers) {
    return columns
        .examples()
        .remote()
        .map(remote -> remote.jobCost(numbers) / RemoteRows.PER_NANOSECOND)
        .orElse(0.0);
  }

  /** Whether there is room for a {@link SelectedHessian} with so many scores. */
  public boolean hasRoomForHessian(int width) {
    return width <= FEW_SCORES
        || width * (width + 1.0) / 2 * profile().tallestBlock() <= MOST_CURVATURES;
  }

  /** A reduction's scalars, for each unit of weight. */
  public double[] mean(Reduction<double[]> reduction, Place place) {
    double[] sums = rows.sum(reduction, place);
    Vectors.scale(1 / totalWeight, sums, sums);
    return sums;
  }

  /** The typical size of each slot's column. */
  public double[] sizes(Selection selection) {
    double[] sizes = new double[selection.size()];
    for (int slot = 0; slot < sizes.length; slot++) {
      sizes[slot] = profile().typicalEntry(selection.column(slot));
    }
    return sizes;
  }
}
