package org.ugm.problems.newton;

import java.util.Arrays;
import org.ugm.core.linalg.Vectors;
import org.ugm.problems.sums.ColumnSums;
import org.ugm.problems.sums.Place;
import org.ugm.problems.sums.SelectedProduct;

/**
 * Newton's model for a working set too large for a dense matrix. Coordinate descent finds the face,
 * and conjugate gradients, which it would be slow to match, finish on that.
 */
final class ColumnModel implements NewtonModel {
  // The share of its residual at which the model is left, as it is then no truer than that.
  private static final double FORCING = 0.03;
  private static final int MOST_ROUNDS = 10;
  private static final int MOST_CONJUGATE_STEPS = 100;
  // Conjugate gradients end when this share of the face's weights would leave it.
  private static final double STRAYING = 0.02;
  // Each projection tried costs a product, so they are few and far apart.
  private static final int MOST_PROJECTIONS = 4;
  private static final double RETREAT = 3;

  private final ColumnSums sums;
  private final CoordinateDescent coordinates;
  private long products;
  private double spent;

  ColumnModel(ColumnSums sums, int width) {
    this.sums = sums;
    coordinates = new CoordinateDescent(sums, width);
  }

  /** The rough price, in nanoseconds, of all its work so far. */
  double spent() {
    return spent;
  }

  long products() {
    return products;
  }

  @Override
  public double[] minimiser(Subproblem problem, Subproblem.Iterate at, double stiffness) {
    long before = products + coordinates.passes();
    double[] minimiser = new Search(problem, at, stiffness).run();
    spent += (double) (products + coordinates.passes() - before) * problem.passCost();
    return minimiser;
  }

  /** One minimisation. */
  private final class Search {
    private final Subproblem problem;
    private final Place place;
    private final double[] diagonal;
    private final double[] shifts;
    // The model's gradient at x, without the L1 terms.
    private final double[] gradient;
    private final double goal;
    private double[] x;

    Search(Subproblem problem, Subproblem.Iterate at, double stiffness) {
      this.problem = problem;
      place = at.place();
      x = at.x();
      gradient = problem.smoothGradient(at);
      goal = FORCING * problem.residual(x, gradient);
      diagonal = coordinates.prepare(problem.selection, place);
      double rowCurvature = NewtonModel.rowCurvature(slot -> diagonal[slot], problem.sizes);
      shifts = new double[x.length];
      Arrays.setAll(
          shifts,
          slot -> NewtonModel.shift(problem, slot, diagonal[slot], rowCurvature, stiffness));
      Vectors.axpy(1, shifts, diagonal);
    }

    double[] run() {
      for (int round = 0; round < MOST_ROUNDS && !isDone(); round++) {
        // Descent ignores how the scores pull on each other, so with several it may overshoot.
        moveTowards(coordinates.descend(problem, x, gradient, diagonal, shifts, goal), true);
        if (!isDone()) {
          descendOnFace();
        }
      }
      return x;
    }

    private boolean isDone() {
      return !(problem.residual(x, gradient) > goal);
    }

    private double[] times(double[] vector) {
      products++;
      double[] product = sums.mean(new SelectedProduct(problem.selection, vector), place);
      for (int slot = 0; slot < product.length; slot++) {
        product[slot] += shifts[slot] * vector[slot];
      }
      return product;
    }

    /** Moves to the target if the model is lower there; or else, if allowed, part of the way. */
    private boolean moveTowards(double[] target, boolean partly) {
      double[] step = new double[x.length];
      Vectors.subtract(target, x, step);
      double[] change = times(step);
      double slope = problem.linearChange(x, target, gradient);
      double curvature = Vectors.dot(step, change);
      if (slope + curvature / 2 < 0) {
        x = target;
        Vectors.axpy(1, change, gradient);
        return true;
      }
      if (partly && slope < 0) {
        Vectors.combine(1, x, -slope / curvature, step, step);
        x = step;
        Vectors.axpy(-slope / curvature, change, gradient);
      }
      return false;
    }

    private void descendOnFace() {
      Face face = new Face(problem.penalty);
      double[] inverse = new double[x.length];
      double[] residual = new double[x.length];
      int members = 0;
      for (int slot = 0; slot < x.length; slot++) {
        face.enter(slot, x[slot], 0);
        if (face.isInside(slot, x[slot])) {
          inverse[slot] = 1 / diagonal[slot];
          residual[slot] = -gradient[slot] - face.slope(slot);
          members++;
        }
      }
      double[] step = new double[x.length];
      double[] change = new double[x.length];
      double[] direction = new double[x.length];
      double[] scaled = new double[x.length];
      double before = Double.POSITIVE_INFINITY;
      int strays = 0;
      for (int steps = 0;
          steps < MOST_CONJUGATE_STEPS
              && strays <= STRAYING * members
              && norm(residual, inverse) > goal / 2;
          steps++) {
        Vectors.multiply(residual, inverse, scaled);
        double now = Vectors.dot(residual, scaled);
        Vectors.combine(1, scaled, now / before, direction, direction);
        before = now;
        double[] product = times(direction);
        double length = now / Vectors.dot(direction, product);
        if (!(length > 0 && Double.isFinite(length))) {
          break;
        }
        Vectors.axpy(length, direction, step);
        Vectors.axpy(length, product, change);
        Vectors.axpy(-length, product, residual);
        strays = strays(face, step);
      }
      project(face, step, change, strays);
    }

    private double norm(double[] residual, double[] inverse) {
      double squares = 0;
      for (int slot = 0; slot < x.length; slot++) {
        double scaled =
            inverse[slot] > 0 && problem.sizes[slot] > 0 ? residual[slot] / problem.sizes[slot] : 0;
        squares += scaled * scaled;
      }
      return Math.sqrt(squares);
    }

    private int strays(Face face, double[] step) {
      int strays = 0;
      for (int slot = 0; slot < x.length; slot++) {
        strays += face.reach(slot, x[slot], step[slot]) < 1 ? 1 : 0;
      }
      return strays;
    }

    /** Takes as much of the step as lowers the model, with the weights that stray stopped. */
    private void project(Face face, double[] step, double[] change, int strays) {
      double safe = 1;
      for (int slot = 0; strays > 0 && slot < x.length; slot++) {
        safe = Math.min(safe, face.reach(slot, x[slot], step[slot]));
      }
      double share = 1;
      for (int tries = 0; tries < MOST_PROJECTIONS && share > safe; tries++, share /= RETREAT) {
        if (moveTowards(clamped(face, step, share), false)) {
          return;
        }
      }
      x = clamped(face, step, safe);
      Vectors.axpy(safe, change, gradient);
    }

    private double[] clamped(Face face, double[] step, double share) {
      double[] point = x.clone();
      for (int slot = 0; slot < x.length; slot++) {
        if (step[slot] != 0) {
          point[slot] =
              face.reach(slot, x[slot], step[slot]) <= share
                  ? face.end(slot, step[slot])
                  : face.clamped(slot, x[slot] + share * step[slot]);
        }
      }
      return point;
    }
  }
}
