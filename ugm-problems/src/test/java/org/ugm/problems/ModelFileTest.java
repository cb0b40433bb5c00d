package org.ugm.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ugm.api.InputException;

class ModelFileTest {
  @TempDir Path folder;

  private static Path fixture(String name) {
    return Path.of("src/test/resources", name);
  }

  @Test
  void versionOneFilesStillOpen() {
    Model columns = Model.load(fixture("model-v1-columns.json"));
    // 0.25 + 2·(5 − 1)/4 + 0.5
    assertThat(columns.predict(Map.of("size", 5, "town", "NA")).probability("yes"))
        .isCloseTo(1 / (1 + Math.exp(-2.75)), within(1e-15));
    assertThat(columns.provenance()).containsEntry("rows", 5L).containsEntry("lambda", 0.2);
    Model indexed = Model.load(fixture("model-v1-indexed.json"));
    // The scores are 1 + 4/2, 0 and −1 − 4/2.
    assertThat(
            Fixtures.predictions(indexed, Fixtures.write(folder, "0:4\n")).get(0).probability("2"))
        .isCloseTo(1 / (Math.exp(3) + 1 + Math.exp(-3)), within(1e-15));
  }

  @Test
  void roundTripsExactly() throws IOException {
    for (String data :
        List.of(
            Fixtures.libsvm(1, 60, 9, 3, 0.5), "x,\"t\"\"\",y\n0.1,é,=1+1\n0.7,<b>,b\nNA,é,b\n")) {
      Model model =
          Trainer.defaults()
              .withStandardize(true)
              .fit(Dataset.read(Fixtures.write(folder, data)))
              .model();
      model.save(folder.resolve("first"));
      Model loaded = Model.load(folder.resolve("first"));
      loaded.save(folder.resolve("second"));
      assertThat(Files.readString(folder.resolve("second")))
          .isEqualTo(Files.readString(folder.resolve("first")));
      assertThat(Fixtures.coefficients(loaded)).containsExactly(Fixtures.coefficients(model));
      assertThat(loaded.provenance()).isEqualTo(model.provenance());
    }
  }

  @Test
  void truncatedNewerAndInconsistentFilesAreRefused() throws IOException {
    String text = Files.readString(fixture("model-v1-columns.json")).strip();
    for (int length = 1; length < text.length(); length += 7) {
      Path cut = Fixtures.write(folder, text.substring(0, length));
      assertThatThrownBy(() -> Model.load(cut))
          .isInstanceOf(InputException.class)
          .hasMessageContaining("truncated");
    }
    assertThatThrownBy(
            () ->
                Model.load(
                    Fixtures.write(folder, text.replace("\"version\": 1", "\"version\": 99"))))
        .hasMessageContaining("newer");
    assertThatThrownBy(() -> Model.load(Fixtures.write(folder, text.replace("[2.0, ", "["))))
        .hasMessageContaining("2 weights, not 3");
  }
}
