package org.ugm.solvers.baseline;

import org.ugm.api.Step;
import org.ugm.core.linalg.Vectors;
import org.ugm.solvers.auto.SecantPairs;

/** The directions of L-BFGS, over the multiple of the identity that fits the newest pair. */
final class SecantDirections implements Directions {
  // Nocedal and Wright's value for quasi-Newton methods: the first trial mostly passes.
  private static final double FLATNESS = 0.9;

  private final SecantPairs pairs;

  SecantDirections(Step first, int memory) {
    pairs = new SecantPairs(first, memory);
  }

  @Override
  public boolean propose(Step step, double[] direction) {
    if (pairs.isEmpty()) {
      return false;
    }
    double scale = pairs.fittingScale(direction);
    Vectors.scale(-1, step.gradient(), direction);
    pairs.solve(scale, direction);
    return true;
  }

  @Override
  public void restart(Step step) {
    pairs.forget();
  }

  @Override
  public void observe(Step step, double value, double[] gradient) {
    pairs.observe(step.y(), value, gradient, step.valueNoise());
  }

  @Override
  public double flatness() {
    return FLATNESS;
  }
}
