package org.ugm.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.spark.ml.feature.VectorAssembler;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.ml.regression.GeneralizedLinearRegression;
import org.apache.spark.ml.regression.GeneralizedLinearRegressionModel;
import org.apache.spark.ml.regression.LinearRegression;
import org.apache.spark.ml.regression.LinearRegressionModel;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ugm.api.InputException;
import org.ugm.api.Options;
import org.ugm.api.Status;
import org.ugm.problems.Model;
import org.ugm.problems.Trainer;

class RegressionEstimatorTest {
  private static final Dataset<Row> ROWS = Frames.counts();

  private static UgmLinearRegression ours() {
    return new UgmLinearRegression().setWeightCol("w").setTol(1e-11);
  }

  @Test
  void theLassoIsMllibs() {
    UgmLinearRegressionModel model = ours().setRegParam(0.3).setElasticNetParam(1).fit(ROWS);
    LinearRegressionModel theirs =
        new LinearRegression()
            .setWeightCol("w")
            .setRegParam(0.3)
            .setElasticNetParam(1)
            .setTol(1e-14)
            .fit(ROWS);
    assertThat(model.coefficients().toArray())
        .containsExactly(theirs.coefficients().toArray(), within(1e-5));
    assertThat(model.intercept()).isCloseTo(theirs.intercept(), within(1e-5));
    assertThat(model.result().orElseThrow().gapBound().orElseThrow()).isLessThanOrEqualTo(1e-11);
    assertThat(model.summary().r2()).isCloseTo(theirs.summary().r2(), within(1e-6));
  }

  @Test
  void poissonWithOffsetsIsMllibsAndIsStored(@TempDir Path folder) throws IOException {
    ours()
        .setLoss("poisson")
        .setOffsetCol("offset")
        .fit(ROWS)
        .save(folder.resolve("model").toString());
    UgmLinearRegressionModel model =
        UgmLinearRegressionModel.load(folder.resolve("model").toString());
    GeneralizedLinearRegressionModel theirs =
        new GeneralizedLinearRegression()
            .setFamily("poisson")
            .setWeightCol("w")
            .setOffsetCol("offset")
            .setTol(1e-12)
            .fit(ROWS);
    assertThat(Frames.column(model.transform(ROWS), "prediction"))
        .containsExactly(Frames.column(theirs.transform(ROWS), "prediction"), within(1e-5));
    assertThat(model.toUgmModel().withOffset(0.5).predict(new double[] {1, 2, 3}).value())
        .isEqualTo(model.predict(Vectors.dense(1, 2, 3), 0.5));
    assertThat(model.hasSummary()).isFalse();
  }

  @Test
  void huberIsThatOfOneMachine() {
    List<Row> rows = ROWS.collectAsList();
    Model local =
        Trainer.defaults()
            .withLoss("huber", Map.of("delta", 0.5))
            .withLambda(0.02)
            .withL1Ratio(0.5)
            .withOptions(Options.defaults().withTolerance(1e-11))
            .fit(
                org.ugm.problems.Dataset.of(
                        rows.stream()
                            .map(row -> ((Vector) row.get(1)).toArray())
                            .toArray(double[][]::new),
                        Frames.column(ROWS, "label"))
                    .withWeights(Frames.column(ROWS, "w")))
            .model();
    UgmLinearRegressionModel model =
        ours()
            .setLoss("huber")
            .setDelta(0.5)
            .setRegParam(0.02)
            .setElasticNetParam(0.5)
            .setStandardization(false)
            .fit(ROWS);
    assertThat(model.coefficients().toArray()).containsExactly(local.weights()[0], within(1e-4));
    assertThat(model.result().orElseThrow().gapBound().orElseThrow()).isLessThanOrEqualTo(1e-11);
  }

  @Test
  void aFeatureFarOffCentreIsCertified() {
    Dataset<Row> shifted =
        new VectorAssembler()
            .setInputCols(new String[] {"features", "time"})
            .setOutputCol("all")
            .transform(ROWS.selectExpr("*", "1e9 + offset + label / 8 as time"));
    UgmLinearRegressionModel model =
        new UgmLinearRegression()
            .setFeaturesCol("all")
            .setRegParam(0.01)
            .setElasticNetParam(1)
            .fit(shifted);
    assertThat(model.result().orElseThrow().status()).isEqualTo(Status.CONVERGED);
    assertThat(model.summary().r2()).isGreaterThan(0.8);
  }

  @Test
  void refusesWhatTheLossCannotTake() {
    assertThatThrownBy(
            () ->
                ours().setLoss("poisson").fit(ROWS.selectExpr("-label as label", "features", "w")))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("cannot take the label");
    assertThatThrownBy(() -> ours().setLoss("logistic").fit(ROWS))
        .hasMessageContaining("is for classes");
  }
}
