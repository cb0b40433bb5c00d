package org.ugm.problems.newton;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Point;
import org.ugm.core.linalg.Selection;
import org.ugm.problems.sums.ColumnSums;
import org.ugm.problems.sums.Place;
import org.ugm.problems.sums.SelectedHessian;

/**
 * Newton's model as a dense matrix, minimised exactly. The matrix and its factor last from step to
 * step and from one λ to the next, until the steps that their age has cost would pay for new ones.
 */
final class GramModel implements NewtonModel {
  // What a step on a fresh Hessian may be expected to leave of the residual.
  private static final double FRESH_CONTRACTION = 1e-3;
  // A step that leaves more than this is counted as several, as the model is then far off.
  private static final double POOR_CONTRACTION = 0.3;
  private static final double POOR_STEPS = 3;
  // Rough prices in nanoseconds of a multiply-add in a factorization, and in a solve.
  private static final double FACTOR_COST = 0.2;
  private static final double SOLVE_COST = 0.3;
  // A larger matrix takes too much memory.
  private static final int LARGEST = 2000;
  // Growth by this factor costs about a third of a new matrix.
  private static final double GREATEST_EXTENSION = 1.15;

  private final ColumnSums sums;
  private final Point anchor;
  private final ActiveSet activeSet = new ActiveSet();
  private final FaceAcceleration acceleration = new FaceAcceleration();
  private double[] anchorIntercepts = Place.NONE;
  private double[][] matrix = {};
  private @Nullable Subproblem problem;
  private double rowCurvature;
  private double stiffness;
  private double wasted = Double.POSITIVE_INFINITY;
  private boolean fresh;
  private long hessians;

  GramModel(ColumnSums sums, int dimension) {
    this.sums = sums;
    anchor = sums.rows().newPoint(dimension);
  }

  /** Whether this fits, and costs no more than so many nanoseconds. */
  boolean suits(Subproblem problem, double price) {
    return problem.size() <= LARGEST
        && sums.hasRoomForHessian(problem.selection.width())
        && refreshCost(problem) <= price;
  }

  private static double refreshCost(Subproblem problem) {
    return problem.hessianCost() + FACTOR_COST * Math.pow(problem.size(), 3) / 6;
  }

  /** Whether its matrix can be extended to this working set for much less than a new one costs. */
  boolean mostlyCovers(Subproblem next) {
    return problem != null
        && Double.isFinite(wasted)
        && next.size() <= GREATEST_EXTENSION * problem.size();
  }

  long hessians() {
    return hessians;
  }

  @Override
  @SuppressWarnings("ReferenceEquality") // Each call of the fast step makes a new one.
  public double[] minimiser(Subproblem next, Subproblem.Iterate at, double nextStiffness) {
    fresh = nextStiffness != stiffness || wasted >= refreshCost(next);
    if (fresh) {
      stiffness = nextStiffness;
      refresh(next, at.place());
    } else if (next != problem) {
      adopt(Objects.requireNonNull(problem).selection, next);
    }
    double[] gradient = next.smoothGradient(at);
    Face face = new Face(next.penalty);
    ActiveSet.Solution solution = activeSet.minimise(matrix, next, face, at.x(), gradient);
    if (fresh || next != problem || !solution.keptFace()) {
      acceleration.forget();
    }
    problem = next;
    return solution.keptFace()
        ? acceleration.improve(face, at.x(), gradient, solution.x())
        : solution.x();
  }

  @Override
  public void observe(double contraction) {
    if (!fresh && problem != null) {
      double steps =
          contraction < POOR_CONTRACTION
              ? Math.max(0, 1 - Math.log(contraction) / Math.log(FRESH_CONTRACTION))
              : POOR_STEPS;
      wasted += steps * (problem.passCost() + SOLVE_COST * problem.size() * problem.size());
    }
  }

  /** Makes the next step start afresh. */
  void expire() {
    wasted = Double.POSITIVE_INFINITY;
  }

  private void refresh(Subproblem next, Place place) {
    hessians++;
    wasted = 0;
    anchor.assign(place.x());
    anchorIntercepts = place.intercepts();
    activeSet.clear();
    fill(next, 0);
  }

  /** Follows a working set that has kept some of its slots, in their order, and added others. */
  private void adopt(Selection old, Subproblem next) {
    int[] moves = new int[old.size()];
    int kept = 0;
    for (int slot = 0; slot < old.size(); slot++) {
      boolean stays = kept < next.size() && next.selection.coordinate(kept) == old.coordinate(slot);
      moves[slot] = stays ? kept++ : -1;
    }
    if (kept < old.size()) {
      compact(moves);
      activeSet.renumber(moves);
    }
    if (kept < next.size()) {
      fill(next, kept);
    }
  }

  private void compact(int[] moves) {
    for (int row = 0; row < moves.length; row++) {
      for (int column = 0; moves[row] >= 0 && column < moves.length; column++) {
        if (moves[column] >= 0) {
          matrix[moves[row]][moves[column]] = matrix[row][column];
        }
      }
    }
  }

  /** Computes the rows and columns from this one on, where the others were computed. */
  private void fill(Subproblem next, int first) {
    int size = next.size();
    if (matrix.length < size) {
      double[][] old = matrix;
      int capacity = size + size / 2;
      matrix = new double[capacity][];
      Arrays.setAll(
          matrix, row -> row < first ? Arrays.copyOf(old[row], capacity) : new double[capacity]);
    }
    double[] triangle =
        sums.mean(new SelectedHessian(next.selection, first), Place.at(anchor, anchorIntercepts));
    for (int row = first, at = 0; row < size; at += ++row) {
      System.arraycopy(triangle, at, matrix[row], 0, row + 1);
      for (int column = 0; column < row; column++) {
        matrix[column][row] = triangle[at + column];
      }
    }
    if (first == 0) {
      rowCurvature = NewtonModel.rowCurvature(slot -> matrix[slot][slot], next.sizes);
    }
    for (int slot = first; slot < size; slot++) {
      matrix[slot][slot] +=
          NewtonModel.shift(next, slot, matrix[slot][slot], rowCurvature, stiffness);
    }
  }
}
