package org.ugm.spark;

import java.io.Serializable;
import java.util.List;
import org.apache.spark.ml.param.BooleanParam;
import org.apache.spark.ml.param.DoubleParam;
import org.apache.spark.ml.param.IntParam;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamValidators;
import org.apache.spark.ml.param.Params;
import org.ugm.api.Options;

/** The parameters that the estimator and its model share, named as in MLlib. */
record TrainingParams(
    DoubleParam regParam,
    BooleanParam fitIntercept,
    BooleanParam standardization,
    IntParam maxIter,
    DoubleParam tol,
    Param<String> family,
    Param<String> solver,
    Param<String> weightCol)
    implements Serializable {
  /** Makes the owner's parameters. Its accessors must return them before {@link #setDefaults}. */
  static TrainingParams of(Params owner) {
    return new TrainingParams(
        new DoubleParam(
            owner,
            "regParam",
            "the L2 penalty lambda; above 0 the gap is certified",
            ParamValidators.gtEq(0)),
        new BooleanParam(owner, "fitIntercept", "whether to fit an unpenalised intercept"),
        new BooleanParam(
            owner, "standardization", "whether the penalty applies to features of unit deviation"),
        new IntParam(owner, "maxIter", "the most iterations", ParamValidators.gtEq(0)),
        new DoubleParam(
            owner, "tol", "the certified gap at which to stop", ParamValidators.gtEq(0)),
        new Param<>(
            owner,
            "family",
            "auto, binomial or multinomial",
            ParamValidators.inArray(
                List.of("auto", "binomial", "multinomial").toArray(String[]::new))),
        new Param<>(owner, "solver", "the name of a UGM solver"),
        new Param<>(owner, "weightCol", "the column of sample weights; if empty, all are 1"));
  }

  void setDefaults(Params owner) {
    owner.setDefault(regParam, 0.0);
    owner.setDefault(fitIntercept, true);
    owner.setDefault(standardization, true);
    owner.setDefault(maxIter, 100);
    owner.setDefault(tol, Options.defaults().tolerance());
    owner.setDefault(family, "auto");
    owner.setDefault(solver, Options.defaults().solver());
    owner.setDefault(weightCol, "");
  }
}
