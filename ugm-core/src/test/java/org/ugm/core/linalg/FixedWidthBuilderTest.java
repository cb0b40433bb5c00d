package org.ugm.core.linalg;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.SplittableRandom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FixedWidthBuilderTest {
  /** The density changes halfway. */
  @ParameterizedTest
  @CsvSource({
    "1100,5,1,0.6",
    "1100,5,0.9,0",
    "1100,40,0.5,0.02",
    "300,300,0.9,0.9",
    "300,300,0.1,0.9",
    "0,3,1,1"
  })
  void buildsWhatTheGeneralBuilderDoes(int rows, int columns, double early, double late) {
    SplittableRandom random = new SplittableRandom(1);
    FixedWidthBuilder direct = new FixedWidthBuilder(columns);
    MatrixBuilder general = new MatrixBuilder();
    Row row = new Row();
    for (int i = 0; i < rows; i++) {
      row.clear();
      for (int j = 0; j < columns; j++) {
        if (random.nextDouble() < (2 * i < rows ? early : late)) {
          row.add(j, random.nextInt(-9, 10));
        }
      }
      direct.add(row);
      general.add(row);
    }
    assertThat(direct.build()).usingRecursiveComparison().isEqualTo(general.build(columns, 0));
  }
}
