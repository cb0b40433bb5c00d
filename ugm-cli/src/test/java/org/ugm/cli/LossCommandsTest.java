package org.ugm.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.ugm.cli.Invocation.ugm;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class LossCommandsTest {
  @TempDir Path folder;

  private Path line() throws IOException {
    return Files.writeString(folder.resolve("line.csv"), "x,y\n1,2.5\n2,4.5\n3,6.5\n5,10.5\n");
  }

  @ParameterizedTest
  @ValueSource(strings = {"logistic", "softmax", "squared", "huber"})
  void ourLossesAreListedAndPassTheirCheck(String loss) {
    assertThat(ugm("list").expect(0).out())
        .containsPattern("(?s)losses:.*  " + loss + " .*experiments:");
    assertThat(ugm("verify", "--loss", loss).expect(0).out()).doesNotContain("skipped");
  }

  @Test
  void poissonPassesItsCheckWithoutACurvatureBound() {
    assertThat(ugm("verify", "--loss", "poisson").expect(0).out())
        .contains("no curvature bound", "Fenchel", "second derivatives match");
  }

  @Test
  void aRegressionIsTrainedAndApplied() throws IOException {
    Path model = folder.resolve("model.json");
    assertThat(
            ugm("train", line(), "--loss", "squared", "--lambda", 1e-9, "--model", model, "--json")
                .expect(0)
                .json()
                .get("r2")
                .asDouble())
        .isCloseTo(1, within(1e-9));
    Path fresh = Files.writeString(folder.resolve("new.csv"), "x\n10\n");
    List<String> lines = ugm("predict", model, fresh).expect(0).out().lines().toList();
    assertThat(lines.get(0)).isEqualTo("prediction");
    assertThat(Double.parseDouble(lines.get(1))).isCloseTo(20.5, within(1e-6));
    assertThat(ugm("export", model, "--output", folder.resolve("out")).expect(2).err())
        .contains("only logistic and softmax");
  }

  @Test
  void theProblemLinearTakesALossByName() throws IOException {
    String data = "data=" + line();
    assertThat(
            ugm("solve", "--problem", "linear", "-P", "loss=squared", "-P", data, "--json")
                .expect(0)
                .json()
                .get("value"))
        .isEqualTo(
            ugm("solve", "--problem", "least-squares", "-P", data, "--json").json().get("value"));
    assertThat(ugm("solve", "--problem", "linear", "-P", "loss=nope").expect(2).err())
        .contains("unknown loss 'nope'", "softmax");
  }

  @Test
  void optionsThatDoNotSuitTheLossAreRefused() throws IOException {
    Path model = folder.resolve("model.json");
    assertThat(ugm("train", line(), "-P", "delta=1", "--model", model).expect(2).err())
        .contains("needs --loss");
    assertThat(
            ugm(
                    "train",
                    line(),
                    "--loss",
                    "squared",
                    "--class-weight",
                    "balanced",
                    "--model",
                    model)
                .expect(2)
                .err())
        .contains("class weights need classes");
    Path three = Files.writeString(folder.resolve("three.csv"), "x,y\n1,a\n2,b\n3,c\n");
    assertThat(ugm("train", three, "--loss", "logistic", "--model", model).expect(2).err())
        .contains("needs two classes");
    assertThat(ugm("train", three, "--loss", "squared", "--model", model).expect(2).err())
        .contains("'a'");
  }
}
