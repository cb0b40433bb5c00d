package org.ugm.core.engine;

import java.util.Optional;
import java.util.OptionalDouble;
import org.ugm.api.Guarantee;
import org.ugm.api.Progress;
import org.ugm.api.Schedule;
import org.ugm.api.Work;

/** The run as its listener sees it. */
record RunView(Iteration step, Schedule schedule, Certifier certifier, Clock clock)
    implements Progress {
  @Override
  public int iteration() {
    return step.index();
  }

  @Override
  public double value() {
    return step.total();
  }

  @Override
  public double gradientNorm() {
    return step.residual();
  }

  @Override
  public OptionalDouble gapBound() {
    // A duality gap is only guessed at until it is proved.
    return certifier.isDual()
        ? OptionalDouble.empty()
        : Verdict.finite(certifier.estimate(step.current()).gapBound());
  }

  @Override
  public double lowerBound() {
    return schedule.lowerBound();
  }

  @Override
  public double seconds() {
    return clock.solveSeconds();
  }

  @Override
  public Work work() {
    return step.oracle().work();
  }

  @Override
  public double[] x() {
    return step.x();
  }

  @Override
  public double[] z() {
    return step.z();
  }

  @Override
  public Optional<Guarantee> guarantee() {
    return schedule.guarantee();
  }
}
