package org.ugm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ugm.cli.Invocation.ugm;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ugm.problems.Model;

class InspectTest {
  private static final Path RELEASE = Path.of("../fixtures/0.1.0");

  @TempDir Path folder;

  /** The scores that a reader works out from what is printed. */
  private static double[] scores(Path file, Map<String, Double> values) {
    JsonNode json = ugm("inspect", file, "--json").expect(0).json();
    List<String> labels = Model.load(file).labels();
    double[] scores = new double[json.get("intercepts").size()];
    for (int k = 0; k < scores.length; k++) {
      scores[k] = json.get("intercepts").get(k).asDouble();
    }
    for (JsonNode each : json.get("coefficients")) {
      scores[each.has("class") ? labels.indexOf(each.get("class").asText()) : 0] +=
          each.get("weight").asDouble() * values.getOrDefault(each.get("feature").asText(), 0.0);
    }
    return scores;
  }

  @Test
  void leftOutColumnsAreNamedAndKeptOnesTravel() throws IOException {
    Path rows =
        Files.writeString(
            folder.resolve("rows.csv"), "id,c,label\n07,u,007\n08,,007\n09,v,010\n10,v,010\n");
    Path model = folder.resolve("model.json");
    ugm("train", rows, "--class-weight", "007=2", "--model", model).expect(0);
    assertThat(ugm("inspect", model).expect(0).out())
        .containsPattern("id.*not a feature")
        .contains("c=(missing)", "a level of its own");
    assertThat(ugm("predict", model, rows, "--keep", "id,label").expect(0).out())
        .startsWith("id,label_kept,label,p_007,p_010\n07,007,007,");
    ugm("train", rows, "--numeric", "id", "--model", model).expect(0);
    assertThat(Model.load(model).features()).isEqualTo(4);
  }

  @Test
  void weightsInTheFilesUnitsGiveTheScoresOfNamedColumns() {
    Path file = RELEASE.resolve("models/csv-logistic.json");
    assertThat(
            scores(file, Map.of("grams", 150.0, "fruit=pear", 1.0, "skin=waxy", 1.0, "days", 3.0)))
        .containsExactly(
            Model.load(file)
                .predict(Map.of("grams", 150, "fruit", "pear", "skin", "waxy", "days", 3))
                .scores(),
            within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "libsvm-logistic.json",
        "libsvm-softmax.json",
        "one-against-rest.json",
        "liblinear.txt"
      })
  void weightsInTheFilesUnitsGiveTheScoresOfIndices(String name) {
    Path file = RELEASE.resolve("models").resolve(name);
    assertThat(scores(file, Map.of("1", 2.0, "2", -3.0)))
        .containsExactly(
            Model.load(file).predict(new int[] {0, 1}, new double[] {2, -3}).scores(),
            within(1e-12));
    assertThat(ugm("inspect", file).expect(0).out()).contains("known by their index");
  }

  @Test
  void theOrderIsByStandardizedSizeWhereTheModelHoldsDeviations() throws IOException {
    // y = 0.01·wide + 2·narrow + 7, and wide varies a thousand times as much.
    Path data =
        Files.writeString(
            folder.resolve("d.csv"), "narrow,wide,y\n0,0,7\n1,0,9\n0,1000,17\n1,1000,19\n");
    Path model = folder.resolve("m.json");
    ugm("train", data, "--loss", "squared", "--lambda", 0, "--model", model).expect(0);
    JsonNode json = ugm("inspect", model, "--json", "--top", 1).expect(0).json();
    assertThat(json.findValuesAsText("feature")).containsExactly("wide");
    assertThat(json.at("/coefficients/0/weight").asDouble()).isCloseTo(0.01, within(1e-9));
    assertThat(json.at("/coefficients/0/standardized").asDouble()).isCloseTo(5, within(1e-7));
    assertThat(json.at("/coefficients/0/oddsRatio").isNull()).isTrue();
    assertThat(json.at("/intercepts/0").asDouble()).isCloseTo(7, within(1e-7));

    ugm("train", data, "--loss", "squared", "--lambda", 0, "--no-standardize", "--model", model)
        .expect(0);
    assertThat(ugm("inspect", model, "--top", 1).expect(0).out())
        .contains("holds no deviations", "  narrow ")
        .doesNotContain("  wide ");
  }

  @Test
  void theOddsRatioIsThatOfTheCounts() throws IOException {
    // The odds go from 1/3 to 3 over two units.
    Path data =
        Files.writeString(folder.resolve("d.csv"), "x,y\n0,a\n0,a\n0,a\n0,b\n2,a\n2,b\n2,b\n2,b\n");
    Path model = folder.resolve("m.json");
    for (String loss : List.of("logistic", "softmax")) {
      ugm("train", data, "--loss", loss, "--lambda", 0, "--model", model).expect(0);
      JsonNode json = ugm("inspect", model, "--json").expect(0).json();
      assertThat(json.get("coefficients")).isNotEmpty();
      for (JsonNode each : json.get("coefficients")) {
        assertThat(each.get("oddsRatio").asDouble())
            .isCloseTo(each.path("class").asText().equals("a") ? 1.0 / 3 : 3, within(1e-6));
      }
    }
  }

  @Test
  void everyColumnIsAccountedFor() {
    Path file = RELEASE.resolve("models/csv-logistic.json");
    assertThat(ugm("inspect", file, "--json").expect(0).json().findValuesAsText("role"))
        .containsExactly("unused", "number", "text", "text", "label", "number");
    assertThat(ugm("inspect", file).expect(0).out())
        .contains("grams: a number, with mean 128.125", "log odds of 'yes'");
    assertThat(ugm("inspect", file, "--top", -1).expect(2).err()).contains("--top");
  }

  @Test
  void trainShowsTheLargestWeightsAndWhoseFiguresItGives() {
    Path data = RELEASE.resolve("inputs/fruit.csv");
    Path model = folder.resolve("m.json");
    assertThat(
            ugm("train", data, "--label", "ripe", "--ignore", "grams", "--model", model)
                .expect(0)
                .out())
        .contains(
            "text columns  fruit, skin",
            "left out      grams",
            "the largest 5 of",
            "  days ",
            "majority baseline 0.5556",
            "AUC",
            "from the training rows");
    assertThat(
            ugm("train", data, "--label", "ripe", "--test", data, "--model", model).expect(0).out())
        .contains("on the test rows")
        .doesNotContain("from the training rows");
  }
}
