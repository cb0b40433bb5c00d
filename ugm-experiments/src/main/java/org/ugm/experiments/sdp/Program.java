package org.ugm.experiments.sdp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;
import org.ugm.core.linalg.Cholesky;
import org.ugm.core.linalg.Vectors;

/**
 * A semidefinite program and its dual: the least C•X over positive X with each Aᵢ•X = bᵢ, and the
 * greatest b·y for which S = C − ΣyᵢAᵢ is positive. It is solved by a primal-dual interior-point
 * method, with the direction of Helmberg, Kojima and Monteiro and Mehrotra's corrector.
 */
public record Program(Cone cone, double[] cost, double[][] constraints, double[] targets) {
  private static final int MOST_ITERATIONS = 100;
  // A step goes this share of the way to the cone's boundary, which is found to within a hundredth.
  private static final double TO_BOUNDARY = 0.95;
  private static final int BISECTIONS = 7;
  // Rounding has taken over once neither side can go this far.
  private static final double LEAST_STEP = 1e-6;
  // Shares of its diagonal that are added to a Schur complement which rounding has made singular.
  private static final double[] DAMPINGS = {0, 1e-14, 1e-11};

  /** X and S are positive definite, though the equations may not hold yet. */
  public record Iterate(double[] x, double[] y, double[] s) {}

  /** Iterates until {@code done} accepts a point or no more progress can be made. */
  Iterate solve(Iterate start, Predicate<Iterate> done) {
    Iterate at = start;
    for (int iterations = 0; iterations < MOST_ITERATIONS && !done.test(at); iterations++) {
      Iterate next = step(at);
      // Next to the boundary, rounding can put even a shortened step outside.
      if (next == null || cone.factor(next.x()) == null) {
        break;
      }
      at = next;
    }
    return at;
  }

  /**
   * Iterates until the relative gap and the errors in the equations are this small, or no more
   * progress can be made. Returns every iterate, the most accurate first.
   */
  public List<Iterate> solveTo(Iterate start, double accuracy) {
    List<Iterate> path = new ArrayList<>();
    solve(start, at -> path.add(at) && error(at) <= accuracy);
    path.sort(Comparator.comparingDouble(this::error));
    return path;
  }

  private double error(Iterate at) {
    double value = Vectors.dot(cost, at.x());
    double size = 1 + Math.abs(value);
    return Math.max(
        Math.abs(value - Vectors.dot(targets, at.y())) / size,
        Math.max(
            Vectors.norm(primalResidual(at.x())) / Math.sqrt(size),
            Vectors.norm(dualResidual(at)) / size));
  }

  private double[] primalResidual(double[] x) {
    double[] residual = new double[targets.length];
    Arrays.setAll(residual, i -> targets[i] - Vectors.dot(constraints[i], x));
    return residual;
  }

  private double[] dualResidual(Iterate at) {
    return minusCombination(sum(cost, -1, at.s()), at.y());
  }

  private double[] minusCombination(double[] matrix, double[] y) {
    double[] rest = matrix.clone();
    for (int i = 0; i < y.length; i++) {
      Vectors.axpy(-y[i], constraints[i], rest);
    }
    return rest;
  }

  private @Nullable Iterate step(Iterate at) {
    double[] factor = cone.factor(at.s());
    if (factor == null) {
      return null;
    }
    double[] whitening = cone.invertFactor(factor);
    double[] inverse = cone.product(cone.transpose(whitening), whitening);
    double[][] schur = factoredSchur(at.x(), inverse);
    if (schur == null) {
      return null;
    }
    Iterate affine = direction(at, inverse, schur, cone.zero());
    double gap = Vectors.dot(at.x(), at.s());
    double affineGap =
        Vectors.dot(
            sum(at.x(), reach(at.x(), affine.x()), affine.x()),
            sum(at.s(), reach(at.s(), affine.s()), affine.s()));
    double[] aim = cone.sandwich(affine.x(), affine.s(), inverse);
    Vectors.combine(
        Math.min(1, Math.pow(affineGap / gap, 2)) * gap / cone.order(), inverse, -1, aim, aim);
    Iterate move = direction(at, inverse, schur, aim);
    double primal = reach(at.x(), move.x());
    double dual = reach(at.s(), move.s());
    return Math.max(primal, dual) > LEAST_STEP
        ? new Iterate(
            sum(at.x(), primal, move.x()), sum(at.y(), dual, move.y()), sum(at.s(), dual, move.s()))
        : null;
  }

  private double @Nullable [][] factoredSchur(double[] x, double[] inverse) {
    double[][] schur = new double[constraints.length][];
    for (int i = 0; i < schur.length; i++) {
      double[] image = cone.product(cone.product(x, constraints[i]), inverse);
      schur[i] = new double[i + 1];
      for (int j = 0; j <= i; j++) {
        schur[i][j] = Vectors.dot(constraints[j], image);
      }
    }
    for (double damping : DAMPINGS) {
      double[][] lower = new double[schur.length][];
      for (int i = 0; i < lower.length; i++) {
        lower[i] = schur[i].clone();
        lower[i][i] *= 1 + damping;
      }
      if (Cholesky.factor(lower)) {
        return lower;
      }
    }
    return null;
  }

  /** Newton's direction to the point at which the equations hold and X is the aim. */
  private Iterate direction(Iterate at, double[] inverse, double[][] schur, double[] aim) {
    double[] residual = dualResidual(at);
    double[] y = primalResidual(sum(aim, -1, cone.sandwich(at.x(), residual, inverse)));
    Cholesky.solve(schur, y);
    double[] s = minusCombination(residual, y);
    return new Iterate(sum(sum(aim, -1, at.x()), -1, cone.sandwich(at.x(), s, inverse)), y, s);
  }

  /** How much of a move, up to all, keeps a matrix well inside the cone. */
  private double reach(double[] matrix, double[] move) {
    double inside = 1 / TO_BOUNDARY;
    if (isInside(matrix, inside, move)) {
      return 1;
    }
    do {
      inside /= 2;
    } while (inside > LEAST_STEP && !isInside(matrix, inside, move));
    double stride = inside;
    for (int i = 0; i < BISECTIONS; i++) {
      stride /= 2;
      inside += isInside(matrix, inside + stride, move) ? stride : 0;
    }
    return inside > LEAST_STEP ? TO_BOUNDARY * inside : 0;
  }

  private boolean isInside(double[] matrix, double share, double[] move) {
    return cone.factor(sum(matrix, share, move)) != null;
  }

  private static double[] sum(double[] a, double factor, double[] b) {
    double[] sum = new double[a.length];
    Vectors.combine(1, a, factor, b, sum);
    return sum;
  }
}
