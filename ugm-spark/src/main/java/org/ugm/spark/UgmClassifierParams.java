package org.ugm.spark;

import org.apache.spark.ml.param.DoubleArrayParam;
import org.apache.spark.ml.param.DoubleParam;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamValidators;

/** The parameters of {@link UgmLogisticRegression} and its model. */
public interface UgmClassifierParams extends UgmParams {
  /** Auto, binomial or multinomial, in any case. */
  default Param<String> family() {
    return new Param<>(
        this,
        "family",
        "auto, binomial or multinomial, in any case",
        new OneOf("auto", "binomial", "multinomial"));
  }

  default String getFamily() {
    return getOrDefault(family());
  }

  /** A binomial model predicts 1 where its probability is above this. */
  default DoubleParam threshold() {
    return new DoubleParam(
        this,
        "threshold",
        "the probability above which a binomial model predicts 1",
        ParamValidators.inRange(0, 1));
  }

  /** Each class's probability is divided by its own, and the greatest wins. */
  DoubleArrayParam thresholds();

  /** The threshold, or the one that two {@link #thresholds} amount to. */
  default double getThreshold() {
    return Thresholds.binary(this);
  }
}
