package org.ugm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.ugm.cli.Invocation.ugm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ugm.problems.Model;

class ThresholdTest {
  private static final Model MODEL =
      Model.of(List.of("0", "1"), new double[][] {{1}}, new double[1], "test");

  @TempDir Path folder;
  private Path model;
  private Path rows;

  /** The second class has the probabilities 0.12, 0.27, 0.5, 0.73 and, by rounding, 1. */
  @BeforeEach
  void writeFiles() throws IOException {
    model = folder.resolve("model.json");
    MODEL.save(model);
    rows = Files.writeString(folder.resolve("rows"), "0 1:-2\n1 1:-1\n1 1:0\n0 1:1\n1 1:50\n");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0|11111|[[0,2],[0,3]]",
        "0.2|01111|[[1,1],[0,3]]",
        "0.5|00111|[[1,1],[1,2]]",
        "0.7|00011|[[1,1],[2,1]]",
        "1|00001|[[2,0],[2,1]]"
      })
  void labelsAndCountsFollowIt(double threshold, String labels, String confusion) {
    Invocation run = ugm("predict", model, rows, "--threshold", threshold).expect(0);
    assertThat(String.join("", run.out().lines().skip(1).map(row -> row.substring(0, 1)).toList()))
        .isEqualTo(labels);
    assertThat(run.err())
        .contains("'1' is predicted where its probability is at least " + threshold);
    assertThat(
            ugm("predict", model, rows, "--threshold", threshold, "--json").json().get("confusion"))
        .hasToString(confusion);
  }

  @Test
  void itChangesNoProbabilityAndIsNotSaved() {
    double[] row = {-1};
    Model eager = MODEL.withThreshold(0.2);
    assertThat(eager.predict(row).label()).isEqualTo("1");
    assertThat(eager.predict(row).probabilities()).isEqualTo(MODEL.predict(row).probabilities());
    eager.save(model);
    assertThat(Model.load(model).predict(row).label()).isEqualTo("0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"-0.1", "1.5", "NaN"})
  void itMustBeAProbability(String threshold) {
    assertThat(ugm("predict", model, rows, "--threshold", threshold).expect(2).err())
        .contains("from 0 to 1, but is " + threshold);
  }

  @Test
  void otherModelsRefuseIt() throws IOException {
    Model.of(List.of("a", "b", "c"), new double[3][1], new double[3], "test").save(model);
    assertThat(refusal()).contains("has 3 classes");
    MODEL.save(model);
    Files.writeString(model, Files.readString(model).replace("\"logistic\"", "\"margin\""));
    assertThat(refusal()).contains("gives only scores");
    ugm("train", rows, "--loss", "squared", "--model", model).expect(0);
    assertThat(refusal()).contains("predicts numbers");
  }

  private String refusal() {
    return ugm("predict", model, rows, "--threshold", 0.5).expect(2).err();
  }
}
