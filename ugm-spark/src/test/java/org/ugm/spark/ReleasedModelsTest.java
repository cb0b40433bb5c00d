package org.ugm.spark;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.ml.param.Params;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the release saved through Spark ML still loads whole. */
class ReleasedModelsTest {
  private static final Path RELEASE = Path.of("../fixtures/0.1.0/spark");
  private static final ObjectMapper JSON = new ObjectMapper();

  private static double[] values(JsonNode vector) {
    return JSON.convertValue(vector.get("values"), double[].class);
  }

  private static void assertParameters(Params loaded, String family, boolean intercept) {
    assertThat(loaded.uid()).isEqualTo("fixture");
    Map.<String, Object>of(
            "family",
            family,
            "labelCol",
            family,
            "fitIntercept",
            intercept,
            "regParam",
            0.25,
            "standardization",
            false,
            "maxIter",
            5000,
            "tol",
            1e-7,
            "solver",
            "fgm",
            "weightCol",
            "weight",
            "predictionCol",
            "guess")
        .forEach(
            (name, value) ->
                assertThat(loaded.getOrDefault(loaded.getParam(name))).as(name).isEqualTo(value));
  }

  @ParameterizedTest
  @ValueSource(strings = {"binomial", "multinomial"})
  void aModelKeepsItsParametersAndPredictsTheSame(String family) throws IOException {
    UgmLogisticRegressionModel model =
        UgmLogisticRegressionModel.read()
            .session(LocalSpark.SESSION)
            .load(RELEASE.resolve(family).toString());
    assertParameters(model, family, true);
    List<String> lines = Files.readAllLines(RELEASE.resolve(family + ".predictions.jsonl"));
    assertThat(lines).hasSize(6);
    for (String line : lines) {
      JsonNode row = JSON.readTree(line);
      Vector features = Vectors.dense(values(row.get("features")));
      assertThat(model.predictRaw(features).toArray())
          .containsExactly(values(row.get("rawPrediction")), within(1e-14));
      assertThat(model.predictProbability(features).toArray())
          .containsExactly(values(row.get("probability")), within(1e-14));
      assertThat(model.predict(features)).isEqualTo(row.get("guess").asDouble());
    }
  }

  @Test
  void anEstimatorKeepsItsParameters() {
    assertParameters(
        UgmLogisticRegression.read()
            .session(LocalSpark.SESSION)
            .load(RELEASE.resolve("estimator").toString()),
        "multinomial",
        false);
  }
}
