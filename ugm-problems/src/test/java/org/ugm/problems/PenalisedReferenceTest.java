package org.ugm.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ugm.api.Options;
import org.ugm.api.Status;

/** Against the minima that NumPy found, which are kept beside the public data. */
class PenalisedReferenceTest {
  // The reference's own gap and its twelve decimals.
  private static final double REFERENCE_ERROR = 1.1e-11;
  // Every level of a text column has a feature, so the lasso has many minimisers.
  private static final Set<String> COLLINEAR = Set.of("a9a", "abalone.csv", "SingaporeAuto.csv");

  @ParameterizedTest
  @ValueSource(
      strings = {
        "a9a",
        "basehock",
        "dna.scale",
        "colon.csv",
        "riboflavin.csv",
        "abalone.csv",
        "SingaporeAuto.csv"
      })
  void theMinimumItsZerosAndLambdaMaxAgree(String name) throws IOException {
    Path table = Fixtures.data("../reference/penalised.tsv");
    assumeTrue(Files.exists(table), table + " is absent");
    List<String[]> rows =
        Files.readAllLines(table).stream()
            .map(line -> line.split("\t"))
            .filter(cells -> cells[0].equals(name) && Double.parseDouble(cells[3]) > 0)
            .toList();
    assertThat(rows).isNotEmpty();
    Dataset data = Dataset.read(Fixtures.data(name), optionsFor(name));
    for (String[] row : rows) {
      double ratio = Double.parseDouble(row[3]);
      Fit fit =
          Trainer.defaults()
              .withLoss(row[1])
              .withLambda(Double.parseDouble(row[2]))
              .withL1Ratio(ratio)
              .withOptions(Options.defaults().withTolerance(1e-10))
              .fit(data);
      assertThat(fit.result().status()).isEqualTo(Status.CONVERGED);
      double gap = fit.result().gapBound().orElseThrow();
      assertThat(fit.result().value())
          .isCloseTo(Double.parseDouble(row[4]), within(gap + REFERENCE_ERROR));
      assertThat(fit.lambdaMax().orElseThrow())
          .isCloseTo(Double.parseDouble(row[6]), withinPercentage(1e-6));
      if (ratio < 1 || !COLLINEAR.contains(name)) {
        assertThat(fit.model().nonZeros()).isEqualTo(Integer.parseInt(row[5]));
      }
    }
  }

  private static ReadOptions optionsFor(String name) {
    return switch (name) {
      case "colon.csv", "riboflavin.csv" -> ReadOptions.defaults().withLabel("y");
      case "SingaporeAuto.csv" ->
          ReadOptions.defaults()
              .withLabel("Clm_Count")
              .withExposure("Exp_weights")
              .withIgnored(List.of("LNWEIGHT"));
      default -> ReadOptions.defaults();
    };
  }
}
