package org.ugm.spark;

import org.apache.spark.ml.evaluation.RegressionEvaluator;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;

/**
 * How a regression was fitted. Each measure of the training rows is a job, and counts their
 * weights.
 */
public final class UgmRegressionSummary {
  private final Dataset<Row> predictions;
  private final RegressionEvaluator evaluator;
  private final double[] history;

  UgmRegressionSummary(Dataset<Row> predictions, RegressionEvaluator evaluator, double[] history) {
    this.predictions = predictions;
    this.evaluator = evaluator;
    this.history = history;
  }

  /** The objective at the start and after each iteration. */
  public double[] objectiveHistory() {
    return history.clone();
  }

  public int totalIterations() {
    return history.length - 1;
  }

  public Dataset<Row> predictions() {
    return predictions;
  }

  public double meanSquaredError() {
    return evaluator.getMetrics(predictions).meanSquaredError();
  }

  public double rootMeanSquaredError() {
    return evaluator.getMetrics(predictions).rootMeanSquaredError();
  }

  public double meanAbsoluteError() {
    return evaluator.getMetrics(predictions).meanAbsoluteError();
  }

  public double r2() {
    return evaluator.getMetrics(predictions).r2();
  }
}
