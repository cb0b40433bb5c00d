package org.ugm.problems;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.ugm.api.Status;

class CsvInputTest {
  private static final String CLEAN =
      """
      size,town,kind
      1.5,Zürich,a
      2.25,Köln,b
      -3,Köln,a
      4.5,Zürich,b
      0.5,Köln,b
      """;

  @TempDir Path folder;

  private Fit fit(String text) {
    return Trainer.defaults().fit(Dataset.read(Fixtures.write(folder, text)));
  }

  static Stream<byte[]> variants() {
    Stream<String> texts =
        Stream.of(
            "\ufeff" + CLEAN,
            CLEAN.replace(',', ';').replace('.', ','),
            CLEAN.replace(',', '\t'),
            CLEAN.replace(',', '|'),
            CLEAN.replace("\n", "\r\n"),
            CLEAN.replace("\n", "\r"),
            CLEAN.strip(),
            "Survey of 2020\n\n" + CLEAN,
            "Survey,,\n" + CLEAN,
            "sep=;\n" + CLEAN.replace(',', ';'),
            CLEAN.substring(CLEAN.indexOf('\n') + 1),
            CLEAN.replace("a\n", "a\n\n,,\n"),
            CLEAN.replace(",", " , "),
            CLEAN.replace("\n", ",\n"),
            CLEAN.replace("Köln", "\"Köln, am \"\"Rhein\"\"\""),
            CLEAN.replace("Köln", " \"Köln, Rhein\""),
            CLEAN.replaceAll("(\\d)\\.(\\d+)", "\"$1,$2\""),
            CLEAN + "7,Köln,NA\n");
    return Stream.concat(
        texts.map(text -> text.getBytes(UTF_8)),
        Stream.of("UTF-16", "UTF-16LE", "x-UTF-16LE-BOM", "windows-1252")
            .map(name -> CLEAN.getBytes(Charset.forName(name))));
  }

  @ParameterizedTest
  @MethodSource("variants")
  void dialectsGiveTheSameModel(byte[] bytes) {
    Model clean = fit(CLEAN).model();
    Model other = Trainer.defaults().fit(Dataset.read(Fixtures.write(folder, bytes))).model();
    assertThat(Fixtures.coefficients(other)).containsExactly(Fixtures.coefficients(clean));
    assertThat(Fixtures.predictions(clean, Fixtures.write(folder, bytes)).get(0).probabilities())
        .containsExactly(clean.predict(Map.of("size", 1.5, "town", "Zürich")).probabilities());
  }

  @Test
  void columnsAreMatchedByNameAndUnseenLevelsAreZeros() {
    Model model = fit(CLEAN).model();
    Path file = Fixtures.write(folder, "extra, TOWN ,Size\nx,Bern,1.15\n");
    // 1.15 is the mean size, so only the intercept is left.
    assertThat(Fixtures.predictions(model, file).get(0).probability("b"))
        .isCloseTo(1 / (1 + Math.exp(-model.intercepts()[0])), within(1e-12));
    assertThat(model.evaluate(file).notes())
        .anyMatch(note -> note.contains("1 cell with a level unseen"));
    assertThatThrownBy(() -> model.evaluate(Fixtures.write(folder, "size,kind\n1,a\n")))
        .hasMessageContaining("needs the column 'town'");
  }

  @Test
  void missingValuesAreImputedAndCounted() {
    Fit gaps = fit(CLEAN + "?,,a\nNaN,Köln,b\n1,Köln,\n");
    // A town that sorts first, as the level of missing text does.
    Fit filled = fit(CLEAN + "1.15,Aachen,a\n1.15,Köln,b\n");
    assertThat(Fixtures.coefficients(gaps.model()))
        .containsExactly(Fixtures.coefficients(filled.model()), within(1e-9));
    assertThat(String.join("\n", gaps.notes()))
        .contains(
            "2 missing values imputed by the mean in size (2, '?')",
            "town (1, empty)",
            "1 row without a label skipped");
  }

  @ParameterizedTest
  @CsvSource({
    "penguins.csv,species,344,0.98",
    "mushrooms.csv,type,8124,0.999",
    "winequality-red.csv,quality,1599,0.59"
  })
  void publicFilesTrainWithTheLabelAlone(String name, String label, long rows, double accuracy) {
    Fit fit = Trainer.defaults().fit(Dataset.read(Fixtures.data(name), label));
    Evaluation again = fit.model().evaluate(Fixtures.data(name));
    assertThat(fit.result().status()).isEqualTo(Status.CONVERGED);
    assertThat(again.rows()).isEqualTo(rows);
    assertThat(again.accuracy().orElseThrow())
        .isGreaterThan(accuracy)
        .isEqualTo(fit.training().accuracy().orElseThrow());
  }
}
