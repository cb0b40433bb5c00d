package org.ugm.solvers.auto;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Step;
import org.ugm.core.linalg.Vectors;

/** The latest steps and the changes of gradient over them, which a quasi-Newton model fits. */
public final class SecantPairs {
  // A difference of values must be this many times their noise to say anything of curvature.
  private static final double SIGNAL = 1e4;
  // Where the curvature changes by more than this factor, a cubic describes the step poorly.
  private static final double GREATEST_RESCALING = 3;

  /** One step. */
  static final class Pair {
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

  private static final class Identity implements Preconditioner {
    @Override
    public boolean refresh(Step step) {
      return false;
    }

    @Override
    public void solve(double[] vector) {}
  }

  private final int memory;
  private final Preconditioner preconditioner;
  // Oldest first.
  private final List<Pair> pairs = new ArrayList<>();
  private final Deque<Pair> unused = new ArrayDeque<>();
  private final double[] lastPoint;
  private final double[] lastGradient;
  private double lastValue;

  /** Pairs over the identity, for a model that learns from nothing else. */
  public SecantPairs(Step first, int memory) {
    this(first, memory, new Identity());
  }

  SecantPairs(Step first, int memory, Preconditioner preconditioner) {
    this.memory = memory;
    this.preconditioner = preconditioner;
    lastValue = first.value();
    lastPoint = first.x().clone();
    lastGradient = first.gradient().clone();
  }

  /** A live view, oldest first. */
  List<Pair> list() {
    return pairs;
  }

  public boolean isEmpty() {
    return pairs.isEmpty();
  }

  /** The multiple of M⁻¹ that fits the newest pair. */
  public double fittingScale(double[] scratch) {
    Pair newest = pairs.get(pairs.size() - 1);
    // Normalised first, because its square can overflow.
    double norm = Vectors.norm(newest.change);
    Vectors.scale(1 / norm, newest.change, scratch);
    preconditioner.solve(scratch);
    return newest.slopeChange / norm / Vectors.dot(newest.change, scratch);
  }

  /** Applies the BFGS inverse that the pairs build on scale·M⁻¹, by Nocedal's two loops. */
  public void solve(double scale, double[] vector) {
    int newest = pairs.size() - 1;
    double product = pairs.isEmpty() ? 0 : Vectors.dot(pairs.get(newest).step, vector);
    for (int i = newest; i >= 0; i--) {
      Pair pair = pairs.get(i);
      pair.coefficient = product / pair.slopeChange;
      product = add(-pair.coefficient, pair.change, vector, i > 0 ? pairs.get(i - 1).step : null);
    }
    preconditioner.solve(vector);
    Vectors.scale(scale, vector, vector);
    product = pairs.isEmpty() ? 0 : Vectors.dot(pairs.get(0).change, vector);
    for (int i = 0; i <= newest; i++) {
      Pair pair = pairs.get(i);
      double factor = pair.coefficient - product / pair.slopeChange;
      product = add(factor, pair.step, vector, i < newest ? pairs.get(i + 1).change : null);
    }
  }

  /** Adds to the vector, and on the way takes the product that the next pair needs, if any does. */
  private static double add(
      double factor, double[] term, double[] vector, double @Nullable [] next) {
    if (next == null) {
      Vectors.axpy(factor, term, vector);
      return 0;
    }
    return Vectors.axpyDot(factor, term, vector, next);
  }

  public void forget() {
    unused.addAll(pairs);
    pairs.clear();
  }

  /** Adds the step to this point, if the function curves upwards over it. */
  public void observe(double[] point, double value, double[] gradient, double noise) {
    if (pairs.size() == memory) {
      unused.push(pairs.remove(0));
    }
    Pair pair = unused.isEmpty() ? new Pair(point.length) : unused.pop();
    Vectors.subtract(point, lastPoint, pair.step);
    Vectors.subtract(gradient, lastGradient, pair.change);
    Vectors.copy(point, lastPoint);
    Vectors.copy(gradient, lastGradient);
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
}
