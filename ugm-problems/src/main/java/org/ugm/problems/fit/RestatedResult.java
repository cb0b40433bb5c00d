package org.ugm.problems.fit;

import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.ugm.api.Result;
import org.ugm.api.Status;
import org.ugm.api.TraceRow;
import org.ugm.api.Work;
import org.ugm.problems.objective.LinearObjective;

/** A run's result, with a verdict that the fit knows better than the solver did. */
public record RestatedResult(Result run, Status status, String message) implements Result {
  public static LinearObjective.Solution of(
      LinearObjective.Solution solution, Status status, String message) {
    return new LinearObjective.Solution(
        new RestatedResult(solution.result(), status, message), solution.intercepts());
  }

  @Override
  public double[] point() {
    return run.point();
  }

  @Override
  public double value() {
    return run.value();
  }

  @Override
  public double gradientNorm() {
    return run.gradientNorm();
  }

  @Override
  public OptionalDouble gapBound() {
    return run.gapBound();
  }

  @Override
  public int iterations() {
    return run.iterations();
  }

  @Override
  public Work work() {
    return run.work();
  }

  @Override
  public double setupSeconds() {
    return run.setupSeconds();
  }

  @Override
  public double solveSeconds() {
    return run.solveSeconds();
  }

  @Override
  public String solver() {
    return run.solver();
  }

  @Override
  public String backend() {
    return run.backend();
  }

  @Override
  public List<TraceRow> trace() {
    return run.trace();
  }

  @Override
  public Map<String, Double> measurements() {
    return run.measurements();
  }
}
