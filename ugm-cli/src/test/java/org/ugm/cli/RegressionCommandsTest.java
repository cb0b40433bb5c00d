package org.ugm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ugm.cli.Invocation.ugm;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class RegressionCommandsTest {
  @TempDir Path folder;

  private Path model() {
    return folder.resolve("model.json");
  }

  private Path write(String name, String text) throws IOException {
    return Files.writeString(folder.resolve(name), text);
  }

  /** The rates are 6/4 where x is 0, and 12/2 where it is 2. */
  private Invocation train(Object... more) throws IOException {
    Path claims = write("claims.csv", "x,n,years\n0,1,1\n0,5,3\n2,2,0.5\n2,10,1.5\n");
    return ugm(
        Stream.concat(
                Stream.of("train", claims, "--lambda", 1e-9, "--tol", 1e-14, "--model", model()),
                Stream.of(more))
            .toArray());
  }

  @Test
  void theTestFileIsMeasuredWithItsExposures() throws IOException {
    // The means are 3 and 6; the one best rate is 8/3.
    Path test = write("test.csv", "years,x,n\n2,0,0\n1,2,8\n");
    JsonNode json =
        train("--loss", "poisson", "--exposure", "years", "--test", test, "--json")
            .expect(0)
            .json();
    double deviance = 3 + 8 * Math.log(8 / 6.0) - 2;
    assertThat(json.get("deviance").asDouble()).isCloseTo(deviance, within(1e-5));
    assertThat(json.get("devianceExplained").asDouble())
        .isCloseTo(1 - deviance / (8 * Math.log(3)), within(1e-5));
    assertThat(json.get("mae").asDouble()).isCloseTo(2.5, within(1e-5));
    List<String> lines = ugm("predict", model(), test).expect(0).out().lines().toList();
    assertThat(lines.get(0)).isEqualTo("prediction");
    assertThat(Double.parseDouble(lines.get(1))).isCloseTo(3, within(1e-5));
  }

  @Test
  void aPlaceholderForTheCountCostsOnlyTheDeviance() throws IOException {
    train("--loss", "poisson", "--exposure", "years").expect(0);
    Invocation run = ugm("predict", model(), write("new.csv", "x,n,years\n0,-1,1\n"), "--json");
    assertThat(run.expect(0).json().has("deviance")).isFalse();
    assertThat(run.err()).contains("no Poisson deviance");
  }

  @Test
  void aLogLinearModelIsInspectedInTheFilesUnits() throws IOException {
    train("--loss", "poisson", "--exposure", "years").expect(0);
    JsonNode json = ugm("inspect", model(), "--json").expect(0).json();
    assertThat(json.get("kind").asText()).isEqualTo("log-linear");
    assertThat(json.at("/coefficients/0/weight").asDouble()).isCloseTo(Math.log(2), within(1e-6));
    assertThat(json.at("/coefficients/0/oddsRatio").isNull()).isTrue();
    assertThat(json.at("/intercepts/0").asDouble()).isCloseTo(Math.log(1.5), within(1e-6));
    assertThat(json.at("/columns/2/role").asText()).isEqualTo("exposure");
    assertThat(json.at("/offset/column").asText()).isEqualTo("years");
    assertThat(ugm("inspect", model()).expect(0).out())
        .contains("the logarithm of the prediction", "years: the exposure", "loss = poisson");
  }

  @Test
  void aSparseMarginModelIsInspectedWithoutItsZeros() throws IOException {
    write(
        "model.json",
        """
        {"format": "ugm-model", "version": 3, "kind": "margin", "labels": ["no", "yes"],
         "provenance": {"l1Ratio": 1.0, "lower": -4.0, "rule": "1se"},
         "preprocessing": {"firstIndex": 1, "features": 5,
                           "scales": {"indices": [1, 3], "values": [2, 10]}},
         "intercepts": [0.5], "weights": {"indices": [1, 3], "values": [1, -3]}}
        """);
    String text = ugm("inspect", model()).expect(0).out();
    assertThat(text)
        .contains(
            "2 non-zero weights", "the score for 'yes'", "l1Ratio = 1, lower = -4, rule = 1se")
        .doesNotContain("odds");
    assertThat(text.lines().filter(line -> line.matches("  \\d .*")).map(line -> line.split(" +")))
        .containsExactly(new String[] {"", "4", "-0.3", "-3"}, new String[] {"", "2", "0.5", "1"});
    JsonNode json = ugm("inspect", model(), "--json").expect(0).json();
    assertThat(json.get("nonZeros").asInt()).isEqualTo(2);
    assertThat(json.get("coefficients")).hasSize(5);
  }

  @Test
  void offsetsThatCannotBeUsedAreRefused() throws IOException {
    assertThat(train("--offset", "x", "--exposure", "years").expect(2).err()).contains("not both");
    assertThat(train("--offset", "years", "--spark", "local[1]").expect(2).err())
        .contains("no column for an offset");
    assertThat(train("--loss", "poisson", "--exposure", "x").expect(2).err())
        .contains("line 2, column 1 (x)", "above 0");
  }
}
