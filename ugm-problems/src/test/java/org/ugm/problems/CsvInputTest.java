package org.ugm.problems;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.ugm.api.InputException;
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
    Fit gaps = fit(CLEAN + "?,,a\nNA,Zürich,b\n1,Köln,\n".replace("Zürich", "Köln"));
    Fit filled = fit(CLEAN + "1.15,Köln,a\n1.15,Köln,b\n");
    assertThat(Fixtures.coefficients(gaps.model()))
        .containsExactly(Fixtures.coefficients(filled.model()), within(1e-9));
    assertThat(gaps.notes())
        .anyMatch(note -> note.startsWith("3 missing values"))
        .contains("1 row without a label skipped");
  }

  @Test
  void identifiersAreLeftOutWithANote() {
    Fit fit =
        fit(
            IntStream.range(0, 30)
                .mapToObj(i -> (100 + i) + ",user" + i + "," + i + "," + i % 2)
                .collect(Collectors.joining("\n", "row_id,name,x,y\n", "")));
    assertThat(fit.model().features()).isEqualTo(1);
    assertThat(fit.notes()).filteredOn(note -> note.contains("identifier")).hasSize(2);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {
        "oops,Köln,a|line 7, column 1 (size): 'oops' is not a number",
        "NaN,Köln,a|line 7, column 1 (size): 'NaN' is not a finite",
        "-inf,Köln,a|not a finite",
        "\"1,234\",Köln,a|ambiguous",
        "5%,Köln,a|'5%' is not a number",
        "1,Köln|line 7: expected 3 cells but found 2",
        "1,Köln,a,b|line 7: expected 3"
      })
  void faultsAreLocated(String line, String message) {
    assertThatThrownBy(() -> fit(CLEAN + line))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void aStrayWordIsFoundWhereverItStands() {
    for (int stray : new int[] {0, 1500}) {
      String text =
          IntStream.range(0, 2000)
              .mapToObj(i -> (i == stray ? "oops" : i % 7) + "," + i % 2)
              .collect(Collectors.joining("\n", "x,y\n", ""));
      assertThatThrownBy(() -> fit(text))
          .hasMessageContainingAll("line " + (stray + 2) + ", column 1", "--categorical");
      assertThat(
              Trainer.defaults()
                  .fit(
                      Dataset.read(
                          Fixtures.write(folder, text),
                          ReadOptions.defaults().withCategorical(List.of("x"))))
                  .model()
                  .features())
          .isEqualTo(8);
    }
    assertThatThrownBy(() -> fit("x,y\n1,0\n2,1\n3,one\n4,0\n5,1\n"))
        .hasMessageContaining("line 4, column 2");
  }

  @Test
  void levelsThatLookAlikeArePointedOut() {
    assertThat(fit(CLEAN + "1,köln.,B\n").notes())
        .filteredOn(note -> note.contains("look alike"))
        .hasSize(2);
  }

  @Test
  void doubtsAreNamed() {
    assertThatThrownBy(() -> fit("1,oops,0\n2,3,1\n4,5,0\n"))
        .hasMessageContainingAll("line 1", "--no-header");
    assertThatThrownBy(() -> fit("x,x,y\n1,2,a\n")).hasMessageContaining("same name");
    assertThatThrownBy(() -> fit("x,y\n1,a\n2,\"b\n3,a\n4,b\n"))
        .hasMessageContainingAll("line 3", "never closed");
    assertThatThrownBy(() -> Dataset.read(Fixtures.write(folder, CLEAN), "type"))
        .hasMessageContaining("size, town, kind");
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
