package org.ugm.solvers.auto;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.ugm.api.Step;
import org.ugm.core.linalg.Vectors;

/** Limited-memory BFGS over a preconditioner, by Nocedal's two loops. */
final class QuasiNewtonStep implements FastStep {
  private static final class Pair {
    final double[] step;
    final double[] change;
    double bend;
    double coefficient;

    Pair(int dimension) {
      step = new double[dimension];
      change = new double[dimension];
    }
  }

  private final int memory;
  private final Preconditioner preconditioner;
  // Oldest first.
  private final List<Pair> pairs = new ArrayList<>();
  private final Deque<Pair> unused = new ArrayDeque<>();
  private final double[] lastPoint;
  private final double[] lastGradient;
  private boolean newton;

  QuasiNewtonStep(Step first, int memory, Preconditioner preconditioner) {
    this.memory = memory;
    this.preconditioner = preconditioner;
    lastPoint = first.x().clone();
    lastGradient = first.gradient().clone();
  }

  @Override
  public void observe(double[] point, double[] gradient) {
    if (pairs.size() == memory) {
      unused.push(pairs.remove(0));
    }
    Pair pair = unused.isEmpty() ? new Pair(point.length) : unused.pop();
    Vectors.subtract(point, lastPoint, pair.step);
    Vectors.subtract(gradient, lastGradient, pair.change);
    System.arraycopy(point, 0, lastPoint, 0, point.length);
    System.arraycopy(gradient, 0, lastGradient, 0, point.length);
    pair.bend = Vectors.dot(pair.step, pair.change);
    if (pair.bend > Double.MIN_NORMAL) {
      pairs.add(pair);
    } else {
      unused.push(pair);
    }
  }

  @Override
  public void propose(Step step, double[] direction) {
    newton = preconditioner.refresh(step);
    if (newton) {
      forget();
    }
    double scale = scale(step, direction);
    Vectors.scale(-1, step.gradient(), direction);
    for (int i = pairs.size() - 1; i >= 0; i--) {
      Pair pair = pairs.get(i);
      pair.coefficient = Vectors.dot(pair.step, direction) / pair.bend;
      Vectors.axpy(-pair.coefficient, pair.change, direction);
    }
    preconditioner.solve(direction);
    Vectors.scale(scale, direction, direction);
    for (Pair pair : pairs) {
      Vectors.axpy(
          pair.coefficient - Vectors.dot(pair.change, direction) / pair.bend, pair.step, direction);
    }
  }

  @Override
  public void forget() {
    unused.addAll(pairs);
    pairs.clear();
  }

  @Override
  public boolean wasCostly() {
    return newton;
  }

  /** The multiple of M⁻¹ that fits the newest pair; with none, a step of length one at most. */
  private double scale(Step step, double[] scratch) {
    if (preconditioner.isScaled()) {
      return 1;
    }
    double[] vector = pairs.isEmpty() ? step.gradient() : pairs.get(pairs.size() - 1).change;
    System.arraycopy(vector, 0, scratch, 0, scratch.length);
    preconditioner.solve(scratch);
    return pairs.isEmpty()
        ? Math.min(1, 1 / Math.sqrt(Vectors.dot(scratch, scratch)))
        : pairs.get(pairs.size() - 1).bend / Vectors.dot(vector, scratch);
  }
}
