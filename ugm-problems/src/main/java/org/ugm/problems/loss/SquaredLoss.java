package org.ugm.problems.loss;

import java.util.Arrays;
import java.util.OptionalDouble;
import org.ugm.api.Arguments;
import org.ugm.api.Loss;
import org.ugm.api.LossBlock;
import org.ugm.api.LossFunction;

/** (s − y)²/2. */
public final class SquaredLoss implements Loss, LossFunction {
  @Override
  public String name() {
    return "squared";
  }

  @Override
  public String description() {
    return "half the squared error, for a number";
  }

  @Override
  public Target target() {
    return Target.NUMBER;
  }

  @Override
  public LossFunction function(Arguments arguments) {
    return this;
  }

  @Override
  public void evaluate(LossBlock rows) {
    double[] scores = rows.scores();
    double[] targets = rows.targets();
    double[] errors = rows.derivatives();
    double[] values = rows.values();
    for (int i = 0; i < scores.length; i++) {
      errors[i] = scores[i] - targets[i];
      values[i] = errors[i] * errors[i] * 0.5;
    }
  }

  @Override
  public boolean secondDerivatives(LossBlock rows, int k, int l, double[] out) {
    Arrays.fill(out, 1);
    return true;
  }

  @Override
  public boolean conjugate(LossBlock rows, double[] out) {
    double[] r = rows.derivatives();
    double[] targets = rows.targets();
    for (int i = 0; i < out.length; i++) {
      out[i] = r[i] * (r[i] * 0.5 + targets[i]);
    }
    return true;
  }

  @Override
  public OptionalDouble curvatureBound() {
    return OptionalDouble.of(1);
  }

  @Override
  public boolean hasRelativeAccuracy() {
    return true;
  }

  @Override
  public boolean hasZeroMinimum() {
    return true;
  }
}
