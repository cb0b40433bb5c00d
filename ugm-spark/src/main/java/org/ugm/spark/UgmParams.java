package org.ugm.spark;

import org.apache.spark.ml.param.BooleanParam;
import org.apache.spark.ml.param.DoubleParam;
import org.apache.spark.ml.param.IntParam;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamValidators;
import org.apache.spark.ml.param.shared.HasWeightCol;

/**
 * The parameters that all of UGM's estimators and models share, named as in MLlib. Spark knows a
 * parameter by its owner's uid and its name, so each is made when it is asked for.
 */
public interface UgmParams extends HasWeightCol {
  /** The strength lambda of the penalty; above 0 the gap is certified. */
  default DoubleParam regParam() {
    return new DoubleParam(
        this,
        "regParam",
        "the strength lambda of the penalty; above 0 the gap is certified",
        ParamValidators.gtEq(0));
  }

  default double getRegParam() {
    return (Double) getOrDefault(regParam());
  }

  /** The share of L1 in the penalty, from 0 for ridge to 1 for the lasso. */
  default DoubleParam elasticNetParam() {
    return new DoubleParam(
        this,
        "elasticNetParam",
        "the share of L1 in the penalty, from 0 for ridge to 1 for the lasso",
        ParamValidators.inRange(0, 1));
  }

  default double getElasticNetParam() {
    return (Double) getOrDefault(elasticNetParam());
  }

  /** Whether to fit an unpenalised intercept. */
  default BooleanParam fitIntercept() {
    return new BooleanParam(this, "fitIntercept", "whether to fit an unpenalised intercept");
  }

  default boolean getFitIntercept() {
    return (Boolean) getOrDefault(fitIntercept());
  }

  /** Whether the penalty applies to features of unit deviation. */
  default BooleanParam standardization() {
    return new BooleanParam(
        this, "standardization", "whether the penalty applies to features of unit deviation");
  }

  default boolean getStandardization() {
    return (Boolean) getOrDefault(standardization());
  }

  /** The most iterations. */
  default IntParam maxIter() {
    return new IntParam(this, "maxIter", "the most iterations", ParamValidators.gtEq(0));
  }

  default int getMaxIter() {
    return (Integer) getOrDefault(maxIter());
  }

  /** The certified gap at which to stop. */
  default DoubleParam tol() {
    return new DoubleParam(
        this, "tol", "the certified gap at which to stop", ParamValidators.gtEq(0));
  }

  default double getTol() {
    return (Double) getOrDefault(tol());
  }

  /** The name of a UGM solver. */
  default Param<String> solver() {
    return new Param<>(this, "solver", "the name of a UGM solver");
  }

  default String getSolver() {
    return getOrDefault(solver());
  }

  /** The column of sample weights; if empty, all are 1. */
  @Override
  default String getWeightCol() {
    return getOrDefault(weightCol());
  }
}
