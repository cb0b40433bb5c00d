package org.ugm.benchmarks.soak;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.ugm.api.Arguments;
import org.ugm.api.Objective;
import org.ugm.api.Options;
import org.ugm.api.Problem;
import org.ugm.benchmarks.soak.judge.MatrixReference;
import org.ugm.benchmarks.soak.judge.Reference;
import org.ugm.core.Plugins;
import org.ugm.core.Ugm;

/**
 * The problem {@code quadratic} with a matrix from a file. It is BᵀB + μI for a B of small integers
 * and a power of two μ, so nothing is rounded and μ is true; and sharp, if B is short.
 */
final class MatrixQuadratic implements Subject {
  // BᵀB stays under 2¹³, so a shift of 2⁻³⁶ still fits in the 53 bits of its diagonal.
  private static final int LEAST_SHIFT_EXPONENT = -36;

  private final double[][] matrix;
  private final double[] rightSide;
  private final double mu;

  MatrixQuadratic(Dice dice) {
    int size = dice.note("n", dice.chance(0.01) ? dice.between(60, 150) : dice.between(1, 16));
    double shift = Math.scalb(1.0, dice.between(dice.ordinary() ? 2 : LEAST_SHIFT_EXPONENT, 4));
    double scale = dice.hardship("scaled", 0.4) ? Math.scalb(1.0, dice.between(-20, 20)) : 1;
    mu = dice.note("mu", shift * scale);
    matrix = gram(dice, size);
    for (int i = 0; i < size; i++) {
      double[] row = matrix[i];
      Arrays.setAll(row, j -> row[j] * scale);
      row[i] += mu;
    }
    double reach = dice.hardship("scaled-rhs", 0.4) ? dice.note("by", dice.powerOfTen(-6, 8)) : 1;
    double[] drawn = Dice.vector(size, () -> reach * dice.gaussian());
    rightSide = dice.variant("rhs-in-range", 0.5) ? times(drawn) : drawn;
  }

  private static double[][] gram(Dice dice, int size) {
    double density = dice.variant("sparse", 0.5) ? Math.min(1, 1.5 / size) : 1;
    double[][] gram = new double[size][size];
    for (int rank = dice.between(1, 2 * size); rank > 0; rank--) {
      double[] row = Dice.vector(size, () -> dice.chance(density) ? dice.between(-3, 3) : 0);
      for (int i = 0; i < size; i++) {
        for (int j = 0; j < size; j++) {
          gram[i][j] += row[i] * row[j];
        }
      }
    }
    return gram;
  }

  private double[] times(double[] vector) {
    double[] image = new double[vector.length];
    for (int i = 0; i < image.length; i++) {
      for (int j = 0; j < image.length; j++) {
        image[i] += matrix[i][j] * vector[j];
      }
    }
    return image;
  }

  @Override
  public int dimension() {
    return rightSide.length;
  }

  @Override
  public List<String> newtonSteps() {
    return List.of("newton-cg");
  }

  @Override
  public List<Answer> solve(Options options) {
    try {
      return List.of(new Answer(Ugm.minimize(throughFiles(), options), reference()));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private Objective throughFiles() throws IOException {
    Path folder = Files.createTempDirectory("soak");
    Path matrixFile = folder.resolve("a.mtx");
    Path rightSideFile = folder.resolve("b.mtx");
    try {
      Files.write(matrixFile, matrixMarket(matrix));
      Files.write(rightSideFile, matrixMarket(new double[][] {rightSide}));
      Problem problem = Plugins.installed().problem("quadratic");
      return problem.objective(
          Arguments.of(problem, Map.of("matrix", matrixFile, "rhs", rightSideFile, "mu", mu)));
    } finally {
      Files.deleteIfExists(matrixFile);
      Files.deleteIfExists(rightSideFile);
      Files.delete(folder);
    }
  }

  private static List<String> matrixMarket(double[][] columns) {
    List<String> lines = new ArrayList<>();
    for (int j = 0; j < columns.length; j++) {
      for (int i = 0; i < columns[j].length; i++) {
        if (columns[j][i] != 0) {
          lines.add((i + 1) + " " + (j + 1) + " " + columns[j][i]);
        }
      }
    }
    lines.add(0, columns[0].length + " " + columns.length + " " + lines.size());
    lines.add(0, "%%MatrixMarket matrix coordinate real general");
    return lines;
  }

  private Reference reference() {
    return new MatrixReference(matrix, rightSide, mu);
  }
}
