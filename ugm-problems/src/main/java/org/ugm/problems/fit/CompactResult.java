package org.ugm.problems.fit;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.ugm.api.Result;
import org.ugm.api.Status;
import org.ugm.api.TraceRow;
import org.ugm.api.Work;

/**
 * A result that keeps only the non-zero coordinates of its point, as a path holds many.
 *
 * @param indices ascending
 */
public record CompactResult(
    int dimension,
    int[] indices,
    double[] weights,
    Status status,
    String message,
    double value,
    double gradientNorm,
    OptionalDouble gapBound,
    int iterations,
    Work work,
    double setupSeconds,
    double solveSeconds,
    String solver,
    String backend,
    List<TraceRow> trace,
    Map<String, Double> measurements)
    implements Result {
  public static CompactResult of(Result run) {
    double[] point = run.point();
    int count = 0;
    for (double weight : point) {
      count += weight == 0 ? 0 : 1;
    }
    int[] indices = new int[count];
    for (int i = 0, kept = 0; kept < count; i++) {
      if (point[i] != 0) {
        indices[kept] = i;
        point[kept++] = point[i];
      }
    }
    return new CompactResult(
        point.length,
        indices,
        Arrays.copyOf(point, count),
        run.status(),
        run.message(),
        run.value(),
        run.gradientNorm(),
        run.gapBound(),
        run.iterations(),
        run.work(),
        run.setupSeconds(),
        run.solveSeconds(),
        run.solver(),
        run.backend(),
        run.trace(),
        run.measurements());
  }

  @Override
  public double[] point() {
    double[] point = new double[dimension];
    for (int p = 0; p < indices.length; p++) {
      point[indices[p]] = weights[p];
    }
    return point;
  }
}
