package org.ugm.solvers.auto;

import java.util.stream.IntStream;
import org.ugm.api.SeparablePenalty;
import org.ugm.api.Step;
import org.ugm.core.linalg.Vectors;

/**
 * Minimises a quadratic model plus a separable penalty, by Bertsekas's projected Newton steps. Each
 * solves on the coordinates that are not held at zero or at a bound, and stops any that reaches
 * one.
 */
final class ActiveSetSolve {
  // Each round factors a system. The model is too rough to be worth solving to the end.
  private static final int MOST_ROUNDS = 3;
  // The share of the first subgradient that may be left.
  private static final double ENOUGH = 1e-3;
  private static final int MOST_HALVINGS = 40;

  private final Step step;
  private final SeparablePenalty terms;
  private final QuadraticModel model;
  private final double[] point;
  private final double[] gradient;
  private final double[] least;
  private final boolean[] free;
  private final double[] direction;
  private final double[] trial;
  private final double[] move;
  private final double[] image;

  ActiveSetSolve(Step step, SeparablePenalty terms, QuadraticModel model, double[] point) {
    this.step = step;
    this.terms = terms;
    this.model = model;
    this.point = point;
    gradient = step.gradient().clone();
    least = new double[point.length];
    free = new boolean[point.length];
    direction = new double[point.length];
    trial = new double[point.length];
    move = new double[point.length];
    image = new double[point.length];
  }

  /** Leaves the answer in the point. */
  void run() {
    System.arraycopy(step.x(), 0, point, 0, point.length);
    boolean cut = true;
    for (int round = 0; round < MOST_ROUNDS; round++) {
      boolean released = chooseFree();
      if (round > 0
          && (!(cut || released) || Vectors.norm(least) <= ENOUGH * step.gradientNorm())) {
        return;
      }
      model.solve(free, terms::ridge, least, direction);
      if (!(Vectors.dot(least, direction) > 0)) {
        return;
      }
      cut = project(1);
      if (!cut && isAllFree()) {
        System.arraycopy(trial, 0, point, 0, point.length);
        return;
      }

      if (!descend(cut)) {
        return;
      }
    }
  }

  /** Returns whether a coordinate that was held is now free. */
  private boolean chooseFree() {
    boolean released = false;
    for (int i = 0; i < point.length; i++) {
      least[i] = terms.leastSubgradient(i, point[i], gradient[i]);
      boolean isFree =
          least[i] != 0 || terms.slopeAbove(i, point[i]) == terms.slopeBelow(i, point[i]);
      released |= isFree && !free[i];
      free[i] = isFree;
    }
    return released;
  }

  private boolean isAllFree() {
    return IntStream.range(0, free.length).allMatch(i -> free[i]);
  }

  /** Writes the trial at t along the step. Returns whether an edge has cut it short. */
  private boolean project(double t) {
    boolean cut = false;
    for (int i = 0; i < point.length; i++) {
      double wanted = point[i] - t * direction[i];
      double side = point[i] != 0 ? point[i] : -least[i];
      boolean crosses = terms.l1(i) > 0 && (side > 0 ? wanted < 0 : wanted > 0);
      trial[i] = Math.max(terms.lower(i), Math.min(terms.upper(i), crosses ? 0 : wanted));
      cut |= trial[i] != wanted;
    }
    return cut;
  }

  /**
   * Halves the step until the model falls, as it is sure to over one that is whole, and takes it.
   */
  private boolean descend(boolean cut) {
    double t = 1;
    for (int halvings = 0; halvings < MOST_HALVINGS; halvings++) {
      Vectors.subtract(trial, point, move);
      model.multiply(move, image);
      double rise = 0;
      for (int i = 0; i < point.length; i++) {
        rise += move[i] * (least[i] + (image[i] + terms.ridge(i) * move[i]) / 2);
      }
      if (rise < 0 || !cut) {
        System.arraycopy(trial, 0, point, 0, point.length);
        Vectors.axpy(1, image, gradient);
        return true;
      }
      t /= 2;
      project(t);
    }
    return false;
  }
}
