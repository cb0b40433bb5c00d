package org.ugm.problems.catalog;

import java.util.Arrays;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.SortedMap;
import org.ugm.api.Objective;
import org.ugm.core.linalg.Limits;
import org.ugm.core.linalg.Matrix;
import org.ugm.core.linalg.MatrixBuilder;
import org.ugm.core.linalg.Row;
import org.ugm.problems.objective.QuadraticObjective;

/** x ↦ f(Qᵀx), for a diagonal quadratic f. Its gap and spectrum are read from f. */
final class RotatedQuadratic extends QuadraticObjective {
  /** A's entries are rounded at the scale of L. Up to this κ, that leaves μ about six digits. */
  static final double GREATEST_KAPPA = 1e10;

  private final Objective upright;
  private final Rotation rotation;

  private RotatedQuadratic(
      Objective upright, Rotation rotation, Matrix matrix, double[] diagonal, double[] rightSide) {
    super("quadratic", matrix, diagonal, rightSide);
    this.upright = upright;
    this.rotation = rotation;
  }

  static RotatedQuadratic of(
      Objective upright, double[] eigenvalues, double[] minimiser, Random random) {
    int size = eigenvalues.length;
    // An entry and its index are held twice while the matrix is built.
    Limits.requireArrays(size, 3 * Rotation.ROW_ENTRIES, "a rotated quadratic with n = " + size);
    Rotation rotation = new Rotation(size, random);
    MatrixBuilder builder = new MatrixBuilder();
    Row row = new Row();
    double[] diagonal = new double[size];
    for (int i = 0; i < size; i++) {
      SortedMap<Integer, Double> entries = rotation.row(i, eigenvalues);
      diagonal[i] = entries.getOrDefault(i, 0.0);
      row.clear();
      entries.forEach(row::add);
      builder.add(row);
    }
    double[] rightSide = new double[size];
    Arrays.setAll(rightSide, i -> eigenvalues[i] * minimiser[i]);
    return new RotatedQuadratic(
        upright, rotation, builder.build(size, 0), diagonal, rotation.apply(rightSide));
  }

  @Override
  public OptionalDouble mu() {
    return upright.mu();
  }

  @Override
  public OptionalDouble smoothness() {
    return upright.smoothness();
  }

  @Override
  public OptionalDouble gap(double[] x) {
    return upright.gap(rotation.undo(x));
  }

  @Override
  public Optional<double[]> spectrum() {
    return upright.spectrum();
  }
}
