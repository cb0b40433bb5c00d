package org.ugm.problems.newton;

import java.util.Arrays;
import java.util.SplittableRandom;
import org.ugm.api.SeparablePenalty;
import org.ugm.core.linalg.ColumnMatrix;
import org.ugm.core.linalg.Selection;
import org.ugm.problems.sums.ColumnSums;
import org.ugm.problems.sums.Place;
import org.ugm.problems.sums.SelectedDiagonal;

/** Lowers Newton's model one weight at a time, for each score on its own. */
final class CoordinateDescent {
  private static final int MOST_SWEEPS = 8;
  // The face counts as found when a sweep moves no more than this share of the
  // weights on or off it.
  private static final double SETTLED = 0.005;

  private final ColumnSums sums;
  private final ColumnMatrix matrix;
  private final double[][][] curvatures;
  // How the current score's weighted residuals have changed, by block.
  private final double[][][] changes;
  // A fixed order can be very slow on correlated columns. The seed makes runs repeat.
  private final SplittableRandom random = new SplittableRandom(1);
  private long sweeps;

  CoordinateDescent(ColumnSums sums, int width) {
    this.sums = sums;
    matrix = sums.matrix().orElseThrow();
    curvatures = matrix.newScores(width);
    changes = matrix.newScores(1);
  }

  /** How often it has gone through all the scores. */
  long passes() {
    return sweeps / curvatures[0].length;
  }

  /** Takes the model at this place, and returns its Hessian's diagonal. */
  double[] prepare(Selection selection, Place place) {
    return sums.mean(new SelectedDiagonal(selection, curvatures), place);
  }

  /**
   * A lower point than the start, where the model has this gradient.
   *
   * @param diagonal the model's, with the shifts in it
   * @param goal a residual that would suffice
   */
  double[] descend(
      Subproblem problem,
      double[] start,
      double[] gradient,
      double[] diagonal,
      double[] shifts,
      double goal) {
    double[] x = start.clone();
    int width = problem.selection.width();
    for (int score = 0; score < width; score++) {
      for (double[][] block : changes) {
        Arrays.fill(block[0], 0);
      }
      int[] slots = problem.selection.slotsOf(score).clone();
      for (int sweep = 0; sweep < MOST_SWEEPS; sweep++) {
        sweeps++;
        shuffle(slots);
        int crossings = 0;
        double squares = 0;
        for (int slot : slots) {
          int column = problem.selection.column(slot);
          double before = x[slot];
          double slope = gradient[slot] + shifts[slot] * (before - start[slot]) + dot(column);
          x[slot] = minimum(problem.penalty, slot, before - slope / diagonal[slot], diagonal[slot]);
          if (x[slot] != before) {
            move(column, score, x[slot] - before);
            crossings += Math.signum(x[slot]) == Math.signum(before) ? 0 : 1;
            squares += Math.pow((x[slot] - before) * diagonal[slot] / problem.sizes[slot], 2);
          }
        }
        if (crossings <= SETTLED * slots.length || squares * width <= goal * goal) {
          break;
        }
      }
    }
    return x;
  }

  private static double minimum(
      SeparablePenalty penalty, int slot, double smoothMinimum, double curvature) {
    double excess = Math.abs(smoothMinimum) - penalty.l1(slot) / curvature;
    double shrunk = excess > 0 ? Math.copySign(excess, smoothMinimum) : 0;
    return Math.max(penalty.lower(slot), Math.min(penalty.upper(slot), shrunk));
  }

  private double dot(int column) {
    double sum = 0;
    for (int block = 0; block < changes.length; block++) {
      sum += matrix.block(block).dot(column, changes[block][0]);
    }
    return sum / sums.totalWeight();
  }

  private void move(int column, int score, double step) {
    for (int block = 0; block < changes.length; block++) {
      matrix.block(block).addWeighted(column, step, curvatures[block][score], changes[block][0]);
    }
  }

  private void shuffle(int[] slots) {
    for (int i = slots.length - 1; i > 0; i--) {
      int other = random.nextInt(i + 1);
      int slot = slots[other];
      slots[other] = slots[i];
      slots[i] = slot;
    }
  }
}
