package org.ugm.problems.sums;

import java.util.stream.IntStream;
import org.ugm.core.linalg.Matrix;
import org.ugm.core.linalg.Row;

/**
 * The loss's gradient by compensated summation, whose error does not grow with the rows, and the
 * sizes of the terms, from which that error is bounded. It is several times slower than a gradient.
 */
public record CompensatedGradient(int dimension, int width)
    implements Reduction<CompensatedGradient.Sums> {
  private static final int GRADIENT_TERMS = 0;
  private static final int VALUE_TERMS = 1;
  private static final int SCORE_TERMS = 2;
  private static final int SHARES = 3;
  private static final int INTERCEPTS = 4;

  /**
   * The sums, weighted and not yet divided by the total weight.
   *
   * @param weights the derivatives in the weights
   * @param intercepts those in the intercepts, whether or not the model has any
   * @param gradientTerms Σ ‖x‖·‖r‖₁ over the rows, with what cancels in the residuals r
   * @param valueTerms Σ |r|·M, where M is the sum of the sizes of a score's terms
   * @param squaredScoreTerms Σ (n·M)², where n is the number of those terms
   * @param shares how many partial sums were added up without compensation
   */
  public record Sums(
      double[] weights,
      double[] intercepts,
      double gradientTerms,
      double valueTerms,
      double squaredScoreTerms,
      double shares) {}

  @Override
  public Contraction contraction() {
    return Contraction.ROW_BY_ROW;
  }

  @Override
  public int scalars() {
    return 2 * (INTERCEPTS + width + dimension);
  }

  @Override
  public double[][] visit(Batch batch, double[] pairs) {
    CompensatedSums sums = new CompensatedSums(pairs);
    sums.add(SHARES, 1 - sums.get(SHARES));
    Batch.Block block = batch.block();
    Matrix matrix = block.examples().matrix();
    double[][] residuals = batch.residuals();
    double[] offsets = block.examples().offsets(block.index());
    Row row = new Row();
    for (int i = 0; i < batch.size(); i++) {
      matrix.copyRow(matrix.blockStart(block.index()) + i, row);
      double weight = batch.weights()[i];
      double offset = offsets == null ? 0 : Math.abs(offsets[i]);
      double mass = weight * Inspection.cancellation(batch, i);
      for (int k = 0; k < width; k++) {
        double residual = residuals[k][i];
        double terms =
            offset + (block.intercepts().length == 0 ? 0 : Math.abs(block.intercepts()[k]));
        for (int p = 0; p < row.size(); p++) {
          int at = row.index(p) * width + k;
          sums.add(INTERCEPTS + width + at, row.value(p) * residual);
          terms += Math.abs(row.value(p) * block.weights()[at]);
        }
        sums.add(INTERCEPTS + k, residual);
        mass += Math.abs(residual);
        sums.add(VALUE_TERMS, Math.abs(residual) * terms);
        sums.add(SCORE_TERMS, weight * Math.pow((row.size() + 2) * terms, 2));
      }
      double square = 0;
      for (int p = 0; p < row.size(); p++) {
        square += row.value(p) * row.value(p);
      }
      sums.add(GRADIENT_TERMS, Math.sqrt(square) * mass);
    }
    return residuals;
  }

  @Override
  public Sums result(double[] pairs) {
    CompensatedSums sums = new CompensatedSums(pairs);
    return new Sums(
        IntStream.range(0, dimension).mapToDouble(j -> sums.get(INTERCEPTS + width + j)).toArray(),
        IntStream.range(0, width).mapToDouble(k -> sums.get(INTERCEPTS + k)).toArray(),
        sums.get(GRADIENT_TERMS),
        sums.get(VALUE_TERMS),
        sums.get(SCORE_TERMS),
        sums.get(SHARES));
  }
}
