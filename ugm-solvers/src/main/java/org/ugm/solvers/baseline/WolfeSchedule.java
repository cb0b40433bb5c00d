package org.ugm.solvers.baseline;

import java.util.Arrays;
import java.util.function.Function;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Line;
import org.ugm.api.Schedule;
import org.ugm.api.Step;
import org.ugm.api.Trial;
import org.ugm.core.linalg.Vectors;
import org.ugm.solvers.auto.LineSearch;

/**
 * A line-search method: y meets the strong Wolfe conditions, z rests, and x is y. Each trial is a
 * full evaluation, so the cost is that of a plain function whatever else the objective offers.
 */
final class WolfeSchedule implements Schedule {
  // Wolfe's c₁, at its usual value: the share of the tangent's fall that a step must gain.
  private static final double SUFFICIENT_DECREASE = 1e-4;

  private final Function<Step, Directions> starter;
  private @Nullable Directions directions;
  private double[] direction = new double[0];
  private double firstValue;

  WolfeSchedule(Function<Step, Directions> starter) {
    this.starter = starter;
  }

  @Override
  public void cautiousStep(Step step) {
    if (directions == null) {
      directions = starter.apply(step);
      direction = new double[step.x().length];
      firstValue = step.value();
    }
    if (directions.propose(step, direction) && descend(step, directions)) {
      return;
    }
    directions.restart(step);
    double[] gradient = step.gradient();
    Arrays.setAll(direction, i -> -gradient[i] / step.gradientNorm());
    if (!descend(step, directions)) {
      // The engine judges a run that stands still.
      step.descent().moveTo(0);
    }
  }

  @Override
  public double q(Step step) {
    return 1;
  }

  @Override
  public double theta(Step step) {
    return Double.POSITIVE_INFINITY;
  }

  /** Places y along the direction, unless nothing lower is found there. */
  private boolean descend(Step step, Directions method) {
    double slope = Vectors.dot(step.gradient(), direction);
    if (!(slope < 0 && Double.isFinite(slope))) {
      return false;
    }
    Line line = step.along(direction);
    double noise = step.valueNoise();
    double pardonable = LineSearch.pardonableRise(step.value(), firstValue);
    double ceiling = step.value() + Math.max(noise, pardonable);
    double t =
        new LineSearch(
                new Trial(step.value(), slope, Double.NaN), noise, pardonable, 0, Double.MAX_VALUE)
            .find(
                line::evaluate,
                method.firstTrial(line, slope),
                spot ->
                    Math.abs(spot.slope()) <= -method.flatness() * slope
                        && spot.value() <= ceiling + SUFFICIENT_DECREASE * spot.t() * slope)
            .t();
    if (t > 0) {
      method.observe(step, line.evaluate(t).value(), line.gradient(t));
    }
    return t > 0;
  }
}
