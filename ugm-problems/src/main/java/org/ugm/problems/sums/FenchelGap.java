package org.ugm.problems.sums;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.ugm.api.InputException;
import org.ugm.core.linalg.Vectors;

/**
 * What shrinking the residuals r by a factor τ costs the dual: the sum of ℓ(s) + ℓ*(τr) − τr·s,
 * which is zero at τ = 1. Rounding is allowed for. It is empty if the loss has no conjugate.
 */
public record FenchelGap(double shrinkage) implements Reduction<OptionalDouble> {
  // The relative error of the three terms, each a handful of operations.
  private static final double ROUNDING = 16 * Math.ulp(1.0);
  // No true conjugate makes the sum negative. So much of the terms' sizes is beyond any rounding.
  private static final double IMPOSSIBLE = 1e-9;

  private static final int GAP = 0;
  private static final int SIZE = 1;
  private static final int REFUSALS = 2;

  @Override
  public Contraction contraction() {
    return Contraction.NONE;
  }

  @Override
  public int scalars() {
    return REFUSALS + 1;
  }

  @Override
  public double[][] visit(Batch batch, double[] sums) {
    double[][] room = batch.room(3);
    double[] conjugates = room[0];
    double[] gaps = room[1];
    double[] sizes = room[2];
    System.arraycopy(batch.values(), 0, gaps, 0, gaps.length);
    Arrays.fill(sizes, 0);
    addSizes(gaps, sizes);
    for (int k = 0; k < batch.width(); k++) {
      Vectors.scale(shrinkage, batch.derivatives(k), batch.derivatives(k));
      Vectors.multiply(batch.derivatives(k), batch.scores(k), conjugates);
      Vectors.axpy(-1, conjugates, gaps);
      addSizes(conjugates, sizes);
    }
    if (!batch.loss().function().conjugate(batch, conjugates)) {
      sums[REFUSALS]++;
      return room;
    }
    Vectors.axpy(1, conjugates, gaps);
    addSizes(conjugates, sizes);
    double gap = batch.weightedSum(gaps);
    double size = batch.weightedSum(sizes);
    if (!batch.loss().isBuiltIn() && gap < -IMPOSSIBLE * (size + batch.sum(batch.weights()))) {
      String name = batch.loss().plugin().name();
      throw new InputException(
          "the conjugate of the loss "
              + name
              + " is too small for its values; 'ugm verify --loss "
              + name
              + "' says more");
    }
    sums[GAP] += gap;
    sums[SIZE] += size;
    return room;
  }

  private static void addSizes(double[] terms, double[] sizes) {
    for (int i = 0; i < sizes.length; i++) {
      sizes[i] += Math.abs(terms[i]);
    }
  }

  @Override
  public OptionalDouble result(double[] sums) {
    return sums[REFUSALS] > 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(Math.abs(sums[GAP]) + ROUNDING * sums[SIZE]);
  }
}
