package org.ugm.benchmarks.soak;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import org.ugm.api.Options;
import org.ugm.api.Result;
import org.ugm.core.Plugins;
import org.ugm.core.linalg.MatrixBuilder;
import org.ugm.core.linalg.Row;
import org.ugm.problems.objective.LinearLoss;
import org.ugm.problems.objective.LinearObjective;
import org.ugm.problems.objective.LocalExamples;
import org.ugm.problems.objective.Loss;

/** The soak's only use of packages that UGM does not export. */
final class Internals {
  private Internals() {}

  /** No public call fits the squared loss to arrays, with weights and an intercept. */
  static Subject.Answer fitSquaredLoss(Design design, double[] targets, Options options) {
    MatrixBuilder builder = new MatrixBuilder();
    Row row = new Row();
    for (double[] values : design.rows()) {
      row.clear();
      for (int j = 0; j < values.length; j++) {
        row.add(j, values[j]);
      }
      builder.add(row);
    }
    LocalExamples examples =
        new LocalExamples(
            builder.build(design.columns(), 0), i -> targets[i], i -> design.weights()[i]);
    LinearObjective objective =
        new LinearLoss(examples, Loss.squared(), design.intercept()).penalised(design.lambda());
    LinearObjective.Solution solution =
        objective.minimize(Plugins.installed().solver(options.solver()), options);
    Result result = solution.result();
    if (!design.intercept()) {
      return new Subject.Answer(result);
    }
    double[] intercepts = solution.intercepts();
    return new Subject.Answer(
        result,
        DoubleStream.concat(Arrays.stream(result.point()), Arrays.stream(intercepts)).toArray());
  }
}
