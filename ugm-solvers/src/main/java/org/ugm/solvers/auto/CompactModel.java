package org.ugm.solvers.auto;

import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.ugm.core.linalg.Vectors;

/** The compact form of Byrd, Nocedal and Schnabel: B = B₀ − W·K⁻¹·Wᵀ with W = [Y, B₀·S]. */
final class CompactModel implements QuadraticModel {
  // So many coordinates of all the pairs stay in the cache while their products are formed.
  private static final int BLOCK = 512;

  private final List<SecantPairs.Pair> pairs;
  private final double[] diagonal;
  private final int count;
  // Each pair is scaled to ⟨s, y⟩ = 1, as their lengths span many decades.
  private final double[] scales;
  private final double[] scratch;
  private final int[] kept = new int[BLOCK];
  private final double[] ofChange = new double[BLOCK];
  private final double[] ofStep = new double[BLOCK];
  private final double[][] columns;
  private @Nullable PivotedLu middle;

  CompactModel(List<SecantPairs.Pair> pairs, double[] diagonal) {
    this.pairs = pairs;
    this.diagonal = diagonal;
    count = pairs.size();
    scales = pairs.stream().mapToDouble(pair -> 1 / Math.sqrt(pair.slopeChange)).toArray();
    scratch = new double[diagonal.length];
    columns = new double[2 * count][BLOCK];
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
    for (int first = 0; first < diagonal.length; first += BLOCK) {
      int free = gather(first, i -> diagonal[i] * inverse[i]);
      for (int j = 0; j < count && free > 0; j++) {
        for (int k = 0; k <= j; k++) {
          matrix[j][k] -= Vectors.dot(columns[j], columns[k], free);
          matrix[count + k][j] -= Vectors.dot(columns[count + k], columns[j], free);
        }
      }
      int held = gather(first, heldShare);
      for (int j = 0; j < count && held > 0; j++) {
        for (int k = 0; k <= j; k++) {
          matrix[count + j][count + k] += Vectors.dot(columns[count + j], columns[count + k], held);
          matrix[count + j][k] += k < j ? Vectors.dot(columns[count + j], columns[k], held) : 0;
        }
      }
    }
    for (int j = 0; j < matrix.length; j++) {
      matrix[j][j] -= j < count ? 1 : 0;
      for (int k = 0; k < j; k++) {
        matrix[k][j] = matrix[j][k];
      }
    }
    return new PivotedLu(matrix);
  }

  /**
   * Copies Y and then S, in the metric of B₀, on the coordinates of a block that have a share.
   * Returns how many do.
   */
  private int gather(int first, IntToDoubleFunction shares) {
    int size = 0;
    for (int i = first; i < Math.min(diagonal.length, first + BLOCK); i++) {
      double share = shares.applyAsDouble(i);
      if (share > 0) {
        kept[size] = i;
        ofChange[size] = Math.sqrt(share / diagonal[i]);
        ofStep[size] = ofChange[size] * diagonal[i];
        size++;
      }
    }
    for (int j = 0; j < count; j++) {
      copy(pairs.get(j).change, scales[j], ofChange, size, columns[j]);
      copy(pairs.get(j).step, scales[j], ofStep, size, columns[count + j]);
    }
    return size;
  }

  private void copy(double[] vector, double scale, double[] weights, int size, double[] column) {
    for (int k = 0; k < size; k++) {
      column[k] = scale * vector[kept[k]] * weights[k];
    }
  }
}
