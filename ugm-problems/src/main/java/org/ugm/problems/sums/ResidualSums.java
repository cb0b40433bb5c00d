package org.ugm.problems.sums;

import java.util.Arrays;

/** An {@link Inspection}, with the finer sums that a gap of first order in their errors needs. */
public record ResidualSums(Inspection inspection, int width)
    implements Reduction<ResidualSums.Sums> {
  /**
   * The weighted sums.
   *
   * @param totals those of each score's residuals, by halves
   * @param squares that of their squares, each with its weight inside
   * @param blocks how many partial sums were added one after another
   */
  public record Sums(Inspection.Sums inspection, double[] totals, double squares, double blocks) {}

  @Override
  public Contraction contraction() {
    return Contraction.NONE;
  }

  @Override
  public int scalars() {
    return inspection.scalars() + 2 + width;
  }

  @Override
  public double[][] visit(Batch batch, double[] sums) {
    int at = inspection.scalars();
    double[][] residuals = inspection.visit(batch, sums);
    sums[at] += batch.dot(residuals, residuals);
    sums[at + 1]++;
    for (int k = 0; k < width; k++) {
      sums[at + 2 + k] += batch.pairwiseSum(residuals[k]);
    }
    return residuals;
  }

  @Override
  public Sums result(double[] sums) {
    int at = inspection.scalars();
    return new Sums(
        inspection.result(sums),
        Arrays.copyOfRange(sums, at + 2, scalars()),
        sums[at],
        sums[at + 1]);
  }
}
