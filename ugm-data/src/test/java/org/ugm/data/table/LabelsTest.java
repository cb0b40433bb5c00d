package org.ugm.data.table;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.nio.charset.StandardCharsets;
import org.junit.jupiter.api.Test;
import org.ugm.data.read.Source;

class LabelsTest {
  private static Labels read(String... labels) {
    String text = "x,y\n1," + String.join("\n1,", labels);
    try (Source source =
        Source.of("f", new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)))) {
      return DataFiles.read(source, ReadSettings.defaults().withHeader(true)).labels();
    }
  }

  @Test
  void numbersAreNeverSpelledOut() {
    Labels.Builder builder = new Labels.Builder();
    builder.add(0.25);
    builder.add("3");
    assertThat(builder.spellings()).isEmpty();
    assertThat(builder.build().targets("f")).containsExactly(0.25, 3);
    assertThat(read("-0", "+1.50", "2e3").targets("f")).containsExactly(0, 1.5, 2000);
  }

  @Test
  void numbersBeforeAndAfterAWordShareTheirClasses() {
    Labels.Classes classes = read("2", "1.0", "low", "+1", "high", "2").classes("f");
    assertThat(classes.names()).containsExactly("1", "2", "high", "low");
    assertThat(classes.codes()).containsExactly(1, 0, 3, 0, 2, 1);
  }

  @Test
  void hugeNumbersAreDistinctClassesAndSoundTargets() {
    Labels labels = read("90071992547409921", "90071992547409922", "1", "1e200");
    assertThat(labels.classes("f").names()).hasSize(4);
    assertThat(labels.targets("f"))
        .containsExactly(9.007199254740992e16, 9.007199254740992e16, 1, 1e200);
    assertThatThrownBy(() -> read("1", "1e999")).hasMessageContainingAll("line 3", "not a finite");
  }

  @Test
  void aWordAmongTargetsIsShown() {
    assertThatThrownBy(() -> read("2", "low", "high").targets("f"))
        .hasMessage(
            "f, column 'y': regression needs a label that is a number, but row 2 of 3 has 'low'");
  }
}
