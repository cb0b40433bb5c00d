package org.ugm.solvers.auto;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.ugm.api.Step;
import org.ugm.core.linalg.Vectors;

/** Limited-memory BFGS over a preconditioner, by Nocedal's two loops. */
final class QuasiNewtonStep implements FastStep {
  // A difference of values must be this many times their noise to say anything of curvature.
  private static final double SIGNAL = 1e4;
  // Where the curvature changes by more than this factor, a cubic describes the step poorly.
  private static final double GREATEST_RESCALING = 3;

  private static final class Pair {
    final double[] step;
    final double[] change;
    // ⟨step, change⟩
    double slopeChange;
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
  private double lastValue;
  private boolean newton;

  QuasiNewtonStep(Step first, int memory, Preconditioner preconditioner) {
    this.memory = memory;
    this.preconditioner = preconditioner;
    lastValue = first.value();
    lastPoint = first.x().clone();
    lastGradient = first.gradient().clone();
  }

  @Override
  public void observe(double[] point, double value, double[] gradient, double noise) {
    if (pairs.size() == memory) {
      unused.push(pairs.remove(0));
    }
    Pair pair = unused.isEmpty() ? new Pair(point.length) : unused.pop();
    Vectors.subtract(point, lastPoint, pair.step);
    Vectors.subtract(gradient, lastGradient, pair.change);
    System.arraycopy(point, 0, lastPoint, 0, point.length);
    System.arraycopy(gradient, 0, lastGradient, 0, point.length);
    pair.slopeChange = Vectors.dot(pair.step, pair.change);
    // Beside an M that the objective keeps up to date, the correction costs more than it saves.
    if (preconditioner.isLearnt() && pair.slopeChange > SIGNAL * noise) {
      rescale(pair, lastValue - value + Vectors.dot(pair.step, gradient));
    }
    lastValue = value;
    if (pair.slopeChange > Double.MIN_NORMAL && Double.isFinite(pair.slopeChange)) {
      pairs.add(pair);
      preconditioner.learn(pair.change, pair.slopeChange);
    } else {
      unused.push(pair);
    }
  }

  /**
   * Biggs's correction. A pair gives the mean curvature over its step; the cubic through both
   * values and slopes gives that at the step's end, from where the next one starts.
   */
  private static void rescale(Pair pair, double heightAboveTangent) {
    double ratio = 6 * heightAboveTangent / pair.slopeChange - 2;
    double trusted = Math.max(1 / GREATEST_RESCALING, Math.min(GREATEST_RESCALING, ratio));
    Vectors.scale(trusted, pair.change, pair.change);
    pair.slopeChange *= trusted;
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
      pair.coefficient = Vectors.dot(pair.step, direction) / pair.slopeChange;
      Vectors.axpy(-pair.coefficient, pair.change, direction);
    }
    preconditioner.solve(direction);
    Vectors.scale(scale, direction, direction);
    for (Pair pair : pairs) {
      Vectors.axpy(
          pair.coefficient - Vectors.dot(pair.change, direction) / pair.slopeChange,
          pair.step,
          direction);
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

  /**
   * The multiple of M⁻¹ that fits the newest pair; with none, a step of length one, or at most that
   * if M is known.
   */
  private double scale(Step step, double[] scratch) {
    if (preconditioner.isScaled()) {
      return 1;
    }
    double[] vector = pairs.isEmpty() ? step.gradient() : pairs.get(pairs.size() - 1).change;
    // Normalised first, because its square can overflow.
    double norm = Vectors.norm(vector);
    Vectors.scale(1 / norm, vector, scratch);
    preconditioner.solve(scratch);
    if (!pairs.isEmpty()) {
      return pairs.get(pairs.size() - 1).slopeChange / norm / Vectors.dot(vector, scratch);
    }
    double unitStep = 1 / norm / Vectors.norm(scratch);
    return step.curvature().isPresent() ? Math.min(1, unitStep) : unitStep;
  }
}
