package org.ugm.core.engine;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.jspecify.annotations.Nullable;
import org.ugm.api.Oracle;
import org.ugm.api.Result;
import org.ugm.api.Status;
import org.ugm.api.TraceRow;
import org.ugm.api.Work;
import org.ugm.core.io.Text;

/** Keeps the trace and makes the result. */
final class Recorder {
  private final boolean tracing;
  private final List<TraceRow> rows = new ArrayList<>();
  private @Nullable TraceRow reached;

  Recorder(boolean tracing) {
    this.tracing = tracing;
  }

  /** Notes the current iterate. */
  void reach(Iteration step, double seconds) {
    if (tracing) {
      reached = new TraceRow(step.index(), step.total(), step.residual(), 0, 0, seconds);
    }
  }

  /** Keeps the iterate last noted, with what was chosen there. */
  void leave(double q, double theta) {
    if (reached != null) {
      rows.add(
          new TraceRow(
              reached.iteration(),
              reached.value(),
              reached.gradientNorm(),
              q,
              theta,
              reached.seconds()));
    }
  }

  Result result(Verdict verdict, Iteration step, String solver, Clock clock) {
    Oracle oracle = step.oracle();
    return new Outcome(
        verdict,
        step.index(),
        oracle.work(),
        clock.setupSeconds(),
        clock.solveSeconds(),
        solver,
        oracle.backend(),
        List.copyOf(rows),
        Collections.unmodifiableMap(new LinkedHashMap<>(oracle.measurements())));
  }

  private record Outcome(
      Verdict verdict,
      int iterations,
      Work work,
      double setupSeconds,
      double solveSeconds,
      String solver,
      String backend,
      List<TraceRow> trace,
      Map<String, Double> measurements)
      implements Result {
    @Override
    public Status status() {
      return verdict.status();
    }

    @Override
    public String message() {
      return verdict.message();
    }

    @Override
    public double[] point() {
      return verdict.point().clone();
    }

    @Override
    public double value() {
      return verdict.value();
    }

    @Override
    public double gradientNorm() {
      return verdict.gradientNorm();
    }

    @Override
    public OptionalDouble gapBound() {
      return verdict.gapBound();
    }

    @Override
    public String toString() {
      return solver
          + ": "
          + status()
          + " after "
          + Text.count(iterations, "iteration")
          + ", f = "
          + value()
          + "; "
          + message();
    }
  }
}
