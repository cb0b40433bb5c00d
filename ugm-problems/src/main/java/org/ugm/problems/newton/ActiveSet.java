package org.ugm.problems.newton;

import java.util.Arrays;
import org.ugm.core.linalg.UpdatableCholesky;
import org.ugm.core.linalg.Vectors;

/**
 * Minimises a quadratic with L1 terms and bounds exactly. It solves on a face, stops each weight
 * that reaches zero or a bound, and at the face's minimum frees those that would gain. The factor
 * of the face's matrix is updated, never made anew, and is kept for the next call.
 */
final class ActiveSet {
  /** The minimiser, and whether it is on the face that the start was on. */
  record Solution(double[] x, boolean keptFace) {}

  private static final int MOST_ROUNDS = 50;
  // A pivot under this share of its diagonal marks a column that others on the face already span.
  private static final double DEPENDENT = 100 * NewtonModel.DAMPING;
  // A gain is rounding error, or the damping's doing, if it is under this share of the terms in it.
  private static final double NO_GAIN = 10 * NewtonModel.DAMPING;
  private static final double GRADIENT_NOISE = 1e-13;

  private final UpdatableCholesky factor = new UpdatableCholesky();
  // The slot of each of the factor's rows.
  private int[] members = {};
  private double[][] batch = {};

  void clear() {
    factor.clear();
  }

  /** Follows the slots to their new places; −1 marks one that is gone. */
  void renumber(int[] moves) {
    for (int position = factor.order() - 1; position >= 0; position--) {
      members[position] = moves[members[position]];
      if (members[position] < 0) {
        remove(position);
      }
    }
  }

  /** The matrix must be the last call's where they share slots, unless this has been cleared. */
  Solution minimise(
      double[][] matrix, Subproblem problem, Face face, double[] start, double[] gradient) {
    if (members.length < problem.size()) {
      members = Arrays.copyOf(members, matrix.length);
      batch = new double[UpdatableCholesky.BATCH][matrix.length];
    }
    return new Search(matrix, problem, face, start, gradient).run();
  }

  private void remove(int position) {
    System.arraycopy(members, position + 1, members, position, factor.order() - position - 1);
    factor.remove(position);
  }

  /** One minimisation. */
  private final class Search {
    private final double[][] matrix;
    private final Subproblem problem;
    private final Face face;
    private final double[] start;
    private final double[] gradient;
    private final double[] x;
    private final boolean[] onFace;
    // By slot, minus the model's gradient on the face.
    private final double[] descent;
    private final double[] scratch;
    private boolean keptFace = true;

    Search(double[][] matrix, Subproblem problem, Face face, double[] start, double[] gradient) {
      this.matrix = matrix;
      this.problem = problem;
      this.face = face;
      this.start = start;
      this.gradient = gradient;
      x = start.clone();
      onFace = new boolean[x.length];
      descent = new double[x.length];
      scratch = new double[matrix.length];
    }

    Solution run() {
      takeStartingFace();
      for (int round = 0; round < MOST_ROUNDS; round++) {
        boolean moved = descendOnFace();
        if ((round > 0 && !moved) || !freeWeights()) {
          break;
        }
      }
      return new Solution(x, keptFace);
    }

    private void takeStartingFace() {
      for (int position = factor.order() - 1; position >= 0; position--) {
        int slot = members[position];
        onFace[slot] = face.isInside(slot, x[slot]);
        if (!onFace[slot]) {
          remove(position);
        }
      }
      int[] missing = new int[x.length];
      int count = 0;
      for (int slot = 0; slot < x.length; slot++) {
        if (face.isInside(slot, x[slot])) {
          face.enter(slot, x[slot], 0);
          descent[slot] = -gradient[slot] - face.slope(slot);
          if (!onFace[slot]) {
            missing[count++] = slot;
          }
        }
      }
      append(missing, count, false);
    }

    /**
     * Puts these slots on the face. A column that the face already spans can only take another's
     * place, which is sound for one at a time: if {@code wary}, it joins alone or not at all.
     */
    private void append(int[] slots, int count, boolean wary) {
      int eliminated = 0;
      for (int i = 0; i < count; i++) {
        if (i % batch.length == 0) {
          eliminated = count - i > 1 ? eliminate(slots, i, count) : 0;
        }
        int slot = slots[i];
        int order = factor.order();
        members[order] = slot;
        double[] row = batch[i % batch.length];
        gather(slot, eliminated, order + 1, row);
        double diagonal = matrix[slot][slot];
        boolean spanned =
            factor.append(row, eliminated, NewtonModel.DAMPING / 2 * diagonal)
                <= DEPENDENT * diagonal;
        onFace[slot] = !(wary && spanned && i > 0);
        if (!onFace[slot]) {
          remove(order);
        } else if (wary && spanned) {
          return;
        }
      }
    }

    private int eliminate(int[] slots, int from, int count) {
      for (int r = 0; r < batch.length; r++) {
        gather(slots[Math.min(from + r, count - 1)], 0, factor.order(), batch[r]);
      }
      factor.eliminate(batch);
      return factor.order();
    }

    private void gather(int slot, int from, int to, double[] row) {
      for (int position = from; position < to; position++) {
        row[position] = matrix[slot][members[position]];
      }
    }

    /** Goes to the minimum of the face, which shrinks on the way. Returns whether x has moved. */
    private boolean descendOnFace() {
      boolean moved = false;
      double share = 0;
      while (share < 1) {
        for (int position = 0; position < factor.order(); position++) {
          scratch[position] = descent[members[position]];
        }
        factor.solve(scratch);
        share = 1;
        for (int position = 0; position < factor.order(); position++) {
          int slot = members[position];
          share = Math.min(share, face.reach(slot, x[slot], scratch[position]));
        }
        moved |= share > 0 && factor.order() > 0;
        advance(share);
      }
      return moved;
    }

    private void advance(double share) {
      for (int position = factor.order() - 1; position >= 0; position--) {
        int slot = members[position];
        double step = scratch[position];
        descent[slot] *= 1 - share;
        if (face.reach(slot, x[slot], step) <= share) {
          x[slot] = face.end(slot, step);
          onFace[slot] = false;
          keptFace = false;
          remove(position);
        } else {
          x[slot] = face.clamped(slot, x[slot] + share * step);
        }
      }
    }

    /** Adds to the face the weights that would gain by moving. Returns whether there were any. */
    private boolean freeWeights() {
      Ranking gains = gains();
      int[] slots = new int[gains.size()];
      for (int rank = 0; rank < slots.length; rank++) {
        int slot = gains.index(rank);
        face.enter(slot, x[slot], descent[slot]);
        slots[rank] = slot;
      }
      append(slots, slots.length, true);
      keptFace &= gains.size() == 0;
      return gains.size() > 0;
    }

    private Ranking gains() {
      Vectors.subtract(x, start, descent);
      System.arraycopy(descent, 0, scratch, 0, x.length);
      double longest = 0;
      for (int slot = 0; slot < x.length; slot++) {
        longest = Math.max(longest, Math.abs(scratch[slot]) * Math.sqrt(matrix[slot][slot]));
      }
      Ranking gains = new Ranking();
      for (int slot = 0; slot < x.length; slot++) {
        descent[slot] =
            onFace[slot]
                ? 0
                : problem.descent(
                    slot, x[slot], gradient[slot] + Vectors.dot(matrix[slot], scratch, x.length));
        double root = Math.sqrt(matrix[slot][slot]);
        if (Math.abs(descent[slot])
            > NO_GAIN * longest * root + GRADIENT_NOISE * Math.abs(gradient[slot])) {
          gains.add(slot, Math.abs(descent[slot]) / root);
        }
      }
      return gains.sorted();
    }
  }
}
