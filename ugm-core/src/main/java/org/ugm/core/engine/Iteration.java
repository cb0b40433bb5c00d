package org.ugm.core.engine;

import java.util.OptionalLong;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Oracle;
import org.ugm.api.Setup;
import org.ugm.api.Step;
import org.ugm.core.linalg.Vectors;

/** The sequences of one run, as the engine moves them and as its checks see them. */
abstract class Iteration implements Step {
  private final Oracle oracle;
  private final Setup setup;
  private final Budget budget;
  private final Noise noise;
  private final int dimension;
  private @Nullable Sample spare;
  private int index;

  Iteration(Oracle oracle, Setup setup, OptionalLong maxEvaluations, int dimension) {
    this.oracle = oracle;
    this.setup = setup;
    this.dimension = dimension;
    noise = new Noise(setup.knownMu().orElse(0));
    budget = new Budget(oracle, maxEvaluations);
  }

  /** Evaluates the start. */
  abstract void begin();

  /** z ← q·z + (1 − q)(x − g/μ). */
  abstract void average(double q, double mu);

  /** x ← (θ·y + z)/(1 + θ), and the next iterate is evaluated. */
  abstract void advance(double theta);

  /** Puts another point in the place of x, evaluated afresh, and drops the momentum. */
  abstract void jumpTo(double[] point);

  /** The iterate that the run would return. */
  abstract Sample current();

  /** The iterate before this one; intact until the schedule is next called. */
  abstract Sample previous();

  /** Evaluates afresh at from + t·along, outside the sequences. */
  Reading read(double[] from, double t, double[] along) {
    double[] point = new double[from.length];
    Vectors.combine(1, from, t, along, point);
    return read(point);
  }

  /** Evaluates afresh at a point outside the sequences. */
  Reading read(double[] point) {
    Sample sample = spare();
    sample.moveTo(point);
    sample.evaluate();
    return new Reading(point, sample.value, sample.gradient.coordinates().clone());
  }

  Oracle oracle() {
    return oracle;
  }

  Budget budget() {
    return budget;
  }

  Noise noise() {
    return noise;
  }

  /** Scratch space for evaluations that are no part of the sequences. */
  Sample spare() {
    if (spare == null) {
      spare = newSample();
    }
    return spare;
  }

  @Override
  public int index() {
    return index;
  }

  @Override
  public Setup setup() {
    return setup;
  }

  @Override
  public double valueNoise() {
    return noise.ofValue(value());
  }

  final Sample newSample() {
    return new Sample(oracle, budget, dimension);
  }

  /** Takes a sample that is free in exchange for the spare one. */
  final void replaceSpare(Sample free) {
    spare = free;
  }

  final void countIteration() {
    index++;
  }
}
