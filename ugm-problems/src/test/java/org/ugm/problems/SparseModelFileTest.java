package org.ugm.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ugm.data.table.IndexedEncoding;
import org.ugm.problems.model.Coefficients;
import org.ugm.problems.model.ModelContents;

class SparseModelFileTest {
  @TempDir Path folder;

  /** Three scores, with a weight for the third feature in one and for the last in another. */
  private static Model model(int features, double l1Ratio) {
    double[] weights = new double[3 * features];
    weights[7] = 0.5;
    weights[weights.length - 1] = -2;
    double[] scales = new double[features];
    Arrays.setAll(scales, j -> 2 + j);
    return new Model(
        new ModelContents(
            List.of("a", "b", "c"),
            new IndexedEncoding(1, features, scales),
            new Coefficients(Coefficients.Kind.SOFTMAX, weights, new double[] {1, 2, 3}),
            Map.of("l1Ratio", l1Ratio)));
  }

  private String saved(Model model) throws IOException {
    model.save(folder.resolve("model.json"));
    return Files.readString(folder.resolve("model.json"));
  }

  @Test
  void aMillionFeaturesMakeASmallFile() throws IOException {
    String text = saved(model(1_000_000, 1));
    assertThat(text).hasSizeLessThan(1000).contains("\"version\" : 3");
    Model loaded = Model.load(folder.resolve("model.json"));
    assertThat(loaded.features()).isEqualTo(1_000_000);
    assertThat(loaded.nonZeros()).isEqualTo(2);
    assertThat(loaded.predict(new int[] {0, 2, 999_999}, new double[] {9, 8, 1_000_001}).scores())
        .containsExactly(1, 3, 1);
    assertThat(saved(loaded)).isEqualTo(text);
  }

  @Test
  void aRidgeModelWithSomeAbsentFeaturesStaysReadableByOlderReleases() throws IOException {
    assertThat(saved(model(100, 0))).contains("\"version\" : 1").doesNotContain("indices");
  }

  @ParameterizedTest
  @ValueSource(strings = {"7, 30", "29, 7", "7, 7", "-1, 29", "7.5, 29", "7"})
  void damagedIndicesAreRefused(String indices) throws IOException {
    Path file = Fixtures.write(folder, saved(model(10, 1)).replace("7, 29", indices));
    assertThatThrownBy(() -> Model.load(file)).hasMessageContainingAll("weights", "ind");
  }
}
