package org.ugm.solvers.auto;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ugm.core.linalg.Vectors;

/** The compact form of Byrd, Nocedal and Schnabel: B = B₀ − W·K⁻¹·Wᵀ with W = [Y, B₀·S]. */
final class CompactModel implements QuadraticModel {
  private final List<SecantPairs.Pair> pairs;
  private final double[] diagonal;
  private final int count;
  // Each pair is scaled to ⟨s, y⟩ = 1, as their lengths span many decades.
  private final double[] scales;
  private final double[] scratch;
  private @Nullable PivotedLu middle;

  CompactModel(List<SecantPairs.Pair> pairs, double[] diagonal) {
    this.pairs = pairs;
    this.diagonal = diagonal;
    count = pairs.size();
    scales = pairs.stream().mapToDouble(pair -> 1 / Math.sqrt(pair.slopeChange)).toArray();
    scratch = new double[diagonal.length];
  }

  @Override
  public double diagonal(int i) {
    return diagonal[i];
  }

  @Override
  public double productCost() {
    return (4.0 * count + 1) * diagonal.length + 4.0 * count * count;
  }

  @Override
  public void multiply(double[] vector, double[] result) {
    middle = middle == null ? system(new double[diagonal.length], i -> 1) : middle;
    correct(middle, vector, result);
    for (int i = 0; i < result.length; i++) {
      result[i] = diagonal[i] * vector[i] - result[i];
    }
  }

  /** By Woodbury's identity. */
  @Override
  public void solve(boolean[] free, IntToDoubleFunction ridge, double[] vector, double[] result) {
    double[] inverse = new double[diagonal.length];
    Arrays.setAll(inverse, i -> free[i] ? 1 / (diagonal[i] + ridge.applyAsDouble(i)) : 0);
    double[] first = new double[diagonal.length];
    Vectors.multiply(inverse, vector, first);
    correct(system(inverse, i -> free[i] ? ridge.applyAsDouble(i) * inverse[i] : 1), first, result);
    Arrays.setAll(result, i -> first[i] + inverse[i] * result[i]);
  }

  /** Writes W·system⁻¹·Wᵀ·vector. */
  private void correct(PivotedLu system, double[] vector, double[] result) {
    double[] weights = new double[2 * count];
    Vectors.multiply(diagonal, vector, scratch);
    for (int j = 0; j < count; j++) {
      weights[j] = scales[j] * Vectors.dot(pairs.get(j).change, vector);
      weights[count + j] = scales[j] * Vectors.dot(pairs.get(j).step, scratch);
    }
    system.solve(weights);
    Arrays.fill(result, 0);
    for (int j = 0; j < count; j++) {
      Vectors.axpy(scales[j] * weights[count + j], pairs.get(j).step, result);
    }
    Vectors.multiply(diagonal, result, result);
    for (int j = 0; j < count; j++) {
      Vectors.axpy(scales[j] * weights[j], pairs.get(j).change, result);
    }
  }

  /**
   * K − Wᵀ·diag(inverse)·W. Each coordinate is split into a share that is free and one that is
   * held, 1 − B₀·inverse, so that the difference is never formed.
   */
  private PivotedLu system(double[] inverse, IntToDoubleFunction heldShare) {
    double[][] matrix = new double[2 * count][2 * count];
    double[][] free = gather(i -> diagonal[i] * inverse[i]);
    for (int j = 0; j < count; j++) {
      for (int k = 0; k <= j; k++) {
        set(matrix, j, k, -Vectors.dot(free[j], free[k]) - (j == k ? 1 : 0));
        set(matrix, count + k, j, -Vectors.dot(free[count + k], free[j]));
      }
    }
    double[][] held = gather(heldShare);
    for (int j = 0; j < count; j++) {
      for (int k = 0; k <= j; k++) {
        set(matrix, count + j, count + k, Vectors.dot(held[count + j], held[count + k]));
        if (k < j) {
          set(matrix, count + j, k, Vectors.dot(held[count + j], held[k]));
        }
      }
    }
    return new PivotedLu(matrix);
  }

  /** The columns of Y and then of S, in the metric of B₀, on the coordinates that have a share. */
  private double[][] gather(IntToDoubleFunction share) {
    int[] kept =
        IntStream.range(0, diagonal.length).filter(i -> share.applyAsDouble(i) > 0).toArray();
    double[] ofChange =
        Arrays.stream(kept)
            .mapToDouble(i -> Math.sqrt(share.applyAsDouble(i) / diagonal[i]))
            .toArray();
    double[][] columns = new double[2 * count][kept.length];
    for (int j = 0; j < count; j++) {
      SecantPairs.Pair pair = pairs.get(j);
      for (int k = 0; k < kept.length; k++) {
        columns[j][k] = scales[j] * pair.change[kept[k]] * ofChange[k];
        columns[count + j][k] = scales[j] * pair.step[kept[k]] * (ofChange[k] * diagonal[kept[k]]);
      }
    }
    return columns;
  }

  private static void set(double[][] symmetric, int i, int j, double entry) {
    symmetric[i][j] = entry;
    symmetric[j][i] = entry;
  }
}
