package org.ugm.spark;

import java.util.Arrays;
import org.apache.spark.ml.util.SchemaUtils;
import org.apache.spark.sql.types.StructType;
import org.jspecify.annotations.Nullable;
import org.slf4j.LoggerFactory;
import org.ugm.api.Options;
import org.ugm.api.Result;
import org.ugm.api.Solver;
import org.ugm.api.TraceRow;
import org.ugm.core.Plugins;
import org.ugm.data.table.Spread;
import org.ugm.problems.fit.Recipe;
import org.ugm.problems.fit.Targets;
import org.ugm.problems.model.Coefficients;
import org.ugm.problems.objective.LinearLoss;
import org.ugm.problems.objective.LinearObjective;
import org.ugm.problems.penalty.ElasticNet;
import org.ugm.problems.sums.ConfiguredLoss;
import org.ugm.spark.engine.SparkExamples;

/**
 * What an estimator has found.
 *
 * @param coefficients for the features as they are
 * @param result the solver's account; null if there was nothing to solve
 */
record FrameFit(Coefficients coefficients, @Nullable Result result) {
  static void setDefaults(UgmParams params) {
    params.setDefault(params.regParam(), 0.0);
    params.setDefault(params.elasticNetParam(), 0.0);
    params.setDefault(params.fitIntercept(), true);
    params.setDefault(params.standardization(), true);
    params.setDefault(params.maxIter(), 100);
    params.setDefault(params.tol(), Options.defaults().tolerance());
    params.setDefault(params.solver(), Options.defaults().solver());
    params.setDefault(params.weightCol(), "");
  }

  static void requireNumeric(StructType schema, String... columns) {
    for (String column : columns) {
      if (!column.isEmpty()) {
        SchemaUtils.checkNumericType(schema, column, "");
      }
    }
  }

  /**
   * Fits the rows, which it may close early to halve the memory.
   *
   * @param classes the index that the loss knows each class by; or none, if it is the label
   */
  static FrameFit of(UgmParams params, SparkExamples raw, ConfiguredLoss loss, int[] classes) {
    Solver solver = Plugins.installed().solver(params.getSolver());
    double[] scales = scales(params, raw);
    if (scales.length == 0 && classes.length == 0) {
      return solve(params, raw, loss, solver);
    }
    try (SparkExamples recoded = raw.recoded(scales, classes, hasL1(params))) {
      raw.close();
      FrameFit fit = solve(params, recoded, loss, solver);
      for (int i = 0; i < scales.length * loss.width(); i++) {
        double scale = scales[i / loss.width()];
        fit.coefficients.weights()[i] =
            Double.isFinite(scale) ? fit.coefficients.weights()[i] / scale : 0;
      }
      return fit;
    }
  }

  static boolean hasL1(UgmParams params) {
    return params.getRegParam() * params.getElasticNetParam() > 0;
  }

  /** The objective at the start and after each iteration. */
  double[] objectiveHistory() {
    return result == null
        ? new double[1]
        : result.trace().stream().mapToDouble(TraceRow::value).toArray();
  }

  /**
   * What each feature is divided by; nothing if they can stay as they are. MLlib takes the unbiased
   * deviation, and gives a constant feature no weight, which an infinite scale does here.
   */
  private static double[] scales(UgmParams params, SparkExamples rows) {
    Spread spread = rows.spread();
    double share = rows.labels().varianceShare();
    double[] scales = new double[rows.shape().columns()];
    for (int j = 0; j < scales.length; j++) {
      if (spread.isConstant(j)) {
        scales[j] = spread.mean(j) == 0 ? 1 : Double.POSITIVE_INFINITY;
      } else {
        scales[j] =
            params.getStandardization() ? spread.scale(j) / Math.sqrt(share > 0 ? share : 1) : 1;
      }
    }
    return Arrays.stream(scales).allMatch(scale -> scale == 1) ? new double[0] : scales;
  }

  private static FrameFit solve(
      UgmParams params, SparkExamples rows, ConfiguredLoss loss, Solver solver) {
    Options options = Options.defaults().withMaxIterations(params.getMaxIter()).withTrace(true);
    Recipe recipe =
        new Recipe(
                loss,
                Targets.numbers(),
                false,
                params.getFitIntercept(),
                solver,
                params.isSet(params.tol()) ? options.withTolerance(params.getTol()) : options)
            .scaledTo(rows);
    LinearLoss data = recipe.lossOn(rows);
    double lambda = params.getRegParam();
    LinearObjective.Solution solution =
        !hasL1(params)
            ? data.penalised(lambda).minimize(solver, recipe.options())
            : data.penalised(
                    ElasticNet.of(
                            params.getElasticNetParam(), rows.shape().columns() * loss.width())
                        .times(lambda))
                .minimize(solver, recipe.options());
    Result result = solution.result();
    if (!result.status().isSuccess()) {
      LoggerFactory.getLogger(params.getClass())
          .warn("{} stopped unconverged: {}", params.uid(), result.message());
    }
    return new FrameFit(Coefficients.of(loss.plugin(), solution), result);
  }
}
