package org.ugm.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ClassThresholdsTest {
  // At zero the probabilities are 0.5, 0.3 and 0.2.
  private static final Model PLAIN =
      Model.of(
          List.of("1", "2", "3"),
          new double[3][1],
          new double[] {Math.log(5), Math.log(3), Math.log(2)},
          "a test");

  @Test
  void theyAreSavedAndDecideRowsAndFiles(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("model.json");
    PLAIN.withClassThresholds(1, 0.5, 0.5).save(file);
    Model loaded = Model.load(file);
    assertThat(Files.readString(file)).contains("\"version\" : 4");
    assertThat(loaded.predict(new double[1]).label()).isEqualTo("2");
    assertThat(loaded.predict(new double[1]).probabilities())
        .isEqualTo(PLAIN.predict(new double[1]).probabilities());
    assertThat(loaded.evaluate(Files.writeString(folder.resolve("rows"), "2 1:1\n")).accuracy())
        .hasValue(1);
    assertThat(loaded.withClassThresholds(1, 1, 0).predict(new double[1]).label()).isEqualTo("3");
    assertThatThrownBy(() -> loaded.exportLiblinear(file)).hasMessageContaining("thresholds");
  }

  @Test
  void theyMustSuitTheClasses() {
    assertThatThrownBy(() -> PLAIN.withClassThresholds(1, 2))
        .hasMessageContaining("each of the 3 classes");
    assertThatThrownBy(() -> PLAIN.withClassThresholds(0, 0, 1)).hasMessageContaining("above 0");
  }
}
