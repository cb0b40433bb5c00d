package org.ugm.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.StringWriter;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ugm.problems.Model;

class PredictionCsvTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '~',
      value = {"+|+", "-|-", "+/-|+/-", "--|--", "=1+1|'=1+1", "-A1|'-A1", "@SUM(1)|'@SUM(1)"})
  void onlyFormulasAreGuarded(String label, String cell) {
    Model model = Model.of(List.of(label, "z"), new double[][] {{1}}, new double[1], "test");
    StringWriter out = new StringWriter();
    new PredictionCsv(model, out).accept(model.predict(new double[] {0}));
    assertThat(out).hasToString("label,p_" + label + ",p_z\n" + cell + ",0.5,0.5\n");
  }
}
