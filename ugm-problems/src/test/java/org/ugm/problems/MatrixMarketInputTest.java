package org.ugm.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ugm.api.InputException;
import org.ugm.api.Result;
import org.ugm.core.Ugm;

class MatrixMarketInputTest {
  private static final String BANNER = "%%MatrixMarket matrix ";

  @TempDir Path folder;

  private Path file(String lines) {
    return Fixtures.write(folder, BANNER + lines.replace(';', '\n'));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "coordinate real general;2 2 4;1 1 2;1 2 1;2 1 1.0;2 2 3",
        "coordinate INTEGER symmetric;% note;;2 2 3;;1 1 2;2 1 1;2 2 3;",
        "coordinate real symmetric;2 2 3;2 2 0.3D+01;1 2 1;1 1 2",
        "array real general;2 2;2;1;1;3",
        "array integer symmetric;2 2;2;1;3"
      })
  void storagesGiveTheSameSystem(String lines) {
    Result result =
        Ugm.minimize(
            Fixtures.problem(
                "quadratic",
                Map.of("matrix", file(lines), "rhs", file("array real general;2 1;4;7"))));
    assertThat(result.point()).containsExactly(new double[] {1, 2}, within(1e-8));
    assertThat(result.gapBound()).isEmpty();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "coordinate real general;2 2 3;1 1 2;1 2 1;2 2 3|asymmetric",
        "array real symmetric;2 2;1;2;1|indefinite",
        "array real symmetric;2 2;1;0;-1|indefinite",
        "array real symmetric;2 2;1;1;1|singular",
        "array real general;1 2;1;1|square",
        "coordinate complex general;1 1 1;1 1 1 1|line 1",
        "coordinate real symmetric;2 2 3;1 1 1;2 1 1;1 2 1|line 5: the entry (1, 2) is repeated",
        "coordinate real general;2 2 2;1 1 1|ends before entry 2",
        "coordinate real general;1 1 1;1 1 1;1 1 1|line 4",
        "coordinate real general;2 2 1;3 1 1|line 3",
        "coordinate real general;1 1 1;1 1 nan|line 3: in column 3",
        "coordinate real general;2000000000 2000000000 1|limit",
        "array real general;1000000 1000000|memory"
      })
  void faultsAreNamed(String lines, String message) {
    assertThatThrownBy(() -> Fixtures.problem("quadratic", Map.of("matrix", file(lines))))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @Test
  void theLastColumnCanBeTheLabel() {
    Path table = file("array real general;4 2;-2;-1;1;2;0;0;1;1");
    Model model = Trainer.defaults().fit(Dataset.read(table)).model();
    assertThat(model.features()).isEqualTo(1);
    assertThat(model.evaluate(table).accuracy()).hasValue(1);
  }
}
