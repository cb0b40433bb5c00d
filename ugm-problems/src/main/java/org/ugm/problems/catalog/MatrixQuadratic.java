package org.ugm.problems.catalog;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.jspecify.annotations.Nullable;
import org.ugm.api.InputException;
import org.ugm.api.Options;
import org.ugm.core.linalg.Lanczos;
import org.ugm.core.linalg.Matrix;
import org.ugm.core.linalg.Row;
import org.ugm.core.linalg.Vectors;
import org.ugm.data.read.MatrixMarket;
import org.ugm.data.read.Source;
import org.ugm.problems.objective.MatrixOperator;
import org.ugm.problems.objective.QuadraticObjective;

/** A quadratic from Matrix Market files. Its μ is only estimated, unless the user states it. */
final class MatrixQuadratic extends QuadraticObjective {
  // In multiply-adds: how much is spent on looking for a negative eigenvalue before a run starts.
  private static final double SCREENING_WORK = 5e7;
  private static final int MOST_STEPS = 20_000;

  private final Matrix matrix;
  private final boolean solutionIsOnes;
  private final OptionalDouble mu;
  private OptionalDouble smoothness;
  private OptionalDouble estimatedMu = OptionalDouble.empty();

  private MatrixQuadratic(
      String name,
      Matrix matrix,
      double @Nullable [] rightSide,
      OptionalDouble mu,
      OptionalDouble smoothness) {
    super(
        name,
        matrix,
        checkedDiagonal(name, matrix),
        rightSide != null
            ? rightSide
            : product(matrix, DoubleStream.generate(() -> 1).limit(matrix.rows()).toArray()));
    this.matrix = matrix;
    this.mu = mu;
    this.smoothness = smoothness;
    solutionIsOnes = rightSide == null;
  }

  static MatrixQuadratic read(
      Path matrixFile, @Nullable Path rightSideFile, OptionalDouble mu, OptionalDouble smoothness) {
    Matrix matrix = read(matrixFile);
    if (matrix.rows() != matrix.columns()) {
      throw new InputException(
          matrixFile
              + ": the matrix must be square, not "
              + matrix.rows()
              + " by "
              + matrix.columns());
    }
    MatrixQuadratic objective =
        new MatrixQuadratic(
            matrixFile.toString(),
            matrix,
            rightSideFile == null ? null : vector(rightSideFile, matrix.rows()),
            mu,
            smoothness);
    objective.leastEigenvalue(
        (int)
            Math.max(
                20, Math.min(1000, SCREENING_WORK / (matrix.nonZeros() + 10.0 * matrix.rows()))));
    return objective;
  }

  private static Matrix read(Path file) {
    try (Source source = Source.open(file)) {
      return MatrixMarket.read(source);
    }
  }

  private static double[] vector(Path file, int length) {
    Matrix matrix = read(file);
    if (Math.min(matrix.rows(), matrix.columns()) != 1
        || Math.max(matrix.rows(), matrix.columns()) != length) {
      throw new InputException(
          file
              + ": the right-hand side must be "
              + length
              + " by 1, not "
              + matrix.rows()
              + " by "
              + matrix.columns());
    }
    double[] vector = new double[length];
    Row row = new Row();
    for (int i = 0; i < matrix.rows(); i++) {
      matrix.copyRow(i, row);
      for (int p = 0; p < row.size(); p++) {
        vector[i + row.index(p)] = row.value(p);
      }
    }
    return vector;
  }

  /** The diagonal of a matrix that is symmetric, but for rounding, and positive there. */
  private static double[] checkedDiagonal(String name, Matrix matrix) {
    double[] diagonal = new double[matrix.rows()];
    Row row = new Row();
    for (int i = 0; i < diagonal.length; i++) {
      matrix.copyRow(i, row);
      for (int p = 0; p < row.size(); p++) {
        int j = row.index(p);
        double mirrored = matrix.get(j, i);
        if (Math.abs(mirrored - row.value(p)) > 1e-12 * Math.abs(row.value(p))) {
          throw new InputException(
              name
                  + ": the matrix is asymmetric, but must be symmetric: the entry ("
                  + (i + 1)
                  + ", "
                  + (j + 1)
                  + ") is "
                  + row.value(p)
                  + " and its mirror image is "
                  + mirrored);
        }
      }
      diagonal[i] = matrix.get(i, i);
    }
    for (int i = 0; i < diagonal.length; i++) {
      if (diagonal[i] <= 0) {
        throw new InputException(
            name
                + ": the matrix is indefinite or singular, but must be positive definite: the"
                + " diagonal entry in row "
                + (i + 1)
                + " is "
                + diagonal[i]);
      }
    }
    return diagonal;
  }

  private static double[] product(Matrix matrix, double[] vector) {
    double[] result = new double[vector.length];
    try (MatrixOperator operator = new MatrixOperator(matrix, Options.defaults().withThreads(1))) {
      operator.multiply(vector, result);
    }
    return result;
  }

  /** An estimate from below, where the iteration has converged; never a proof. */
  private double leastEigenvalue(int steps) {
    Lanczos.Estimate negated = extreme(-1, 1e-3, steps);
    if (!(-negated.value() > 1e-15 * matrix.get(0, 0))) {
      throw indefinite();
    }
    return Math.max(-negated.upperBound(), -negated.value() / 2);
  }

  private Lanczos.Estimate extreme(double sign, double accuracy, int steps) {
    try (MatrixOperator operator = new MatrixOperator(matrix, Options.defaults())) {
      return Lanczos.largest(
          dimension(),
          (vector, result) -> {
            operator.multiply(vector, result);
            Vectors.scale(sign, result, result);
          },
          accuracy,
          steps);
    }
  }

  @Override
  public OptionalDouble mu() {
    return mu;
  }

  @Override
  public synchronized OptionalDouble estimatedMu() {
    if (estimatedMu.isEmpty()) {
      estimatedMu = OptionalDouble.of(leastEigenvalue(MOST_STEPS));
    }
    return estimatedMu;
  }

  @Override
  public synchronized OptionalDouble smoothness() {
    if (smoothness.isEmpty()) {
      smoothness = OptionalDouble.of(extreme(1, 1e-6, 1000).upperBound());
    }
    return smoothness;
  }

  @Override
  public OptionalDouble gap(double[] x) {
    if (!solutionIsOnes) {
      return OptionalDouble.empty();
    }
    double[] error = Arrays.stream(x).map(value -> value - 1).toArray();
    return OptionalDouble.of(Vectors.dot(error, product(matrix, error)) / 2);
  }
}
