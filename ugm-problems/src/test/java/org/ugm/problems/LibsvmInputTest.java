package org.ugm.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ugm.api.InputException;

class LibsvmInputTest {
  @TempDir Path folder;

  private Model train(Path file) {
    return Trainer.defaults().fit(Dataset.read(file)).model();
  }

  @Test
  void theModelRemembersItsBaseAndIgnoresUnseenFeatures() {
    Model model = train(Fixtures.write(folder, "1 0:1 1:2\n0 1:-1\n"));
    Path test = Fixtures.write(folder, "1:3 9:5\n");
    assertThat(Fixtures.predictions(model, test).get(0).probabilities())
        .containsExactly(model.predict(new double[] {0, 3}).probabilities());
    assertThat(model.evaluate(test).notes())
        .singleElement()
        .asString()
        .contains("1 value", "unseen");
    assertThat(model.evaluate(test).accuracy()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "''|empty",
        "1 1:1;1 1:2|only one class",
        "0.1 1:1;0.27 1:2;3.3 1:1;4.5 1:0|continuous",
        "1 240000000:1;0 1:1|memory"
      })
  void dataThatCannotBeFittedSaysWhy(String lines, String message) {
    assertThatThrownBy(() -> train(Fixtures.write(folder, lines.replace(';', '\n'))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }
}
