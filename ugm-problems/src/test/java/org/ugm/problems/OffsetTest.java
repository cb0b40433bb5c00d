package org.ugm.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ugm.api.Options;

class OffsetTest {
  // The rates are 6/4 where x is 0, and 12/2 where it is 1.
  private static final String CLAIMS = "x,n,years\n0,1,1\n0,5,3\n1,2,0.5\n1,10,1.5\n";
  private static final Trainer EXACT =
      Trainer.defaults().withLambda(1e-9).withOptions(Options.defaults().withTolerance(1e-14));

  @TempDir Path folder;

  private Dataset withYears(String text) {
    return Dataset.read(Fixtures.write(folder, text), ReadOptions.defaults().withExposure("years"));
  }

  private Model reloaded(Model model) {
    model.save(folder.resolve("model.json"));
    return Model.load(folder.resolve("model.json"));
  }

  private Model claims() {
    return reloaded(EXACT.withLoss("poisson").fit(withYears(CLAIMS)).model());
  }

  private double predict(Model model, String text) {
    return Fixtures.predictions(model, Fixtures.write(folder, text)).get(0).value();
  }

  @Test
  void theModelRemembersItsExposure() throws IOException {
    Model model = claims();
    assertThat(Files.readString(folder.resolve("model.json"))).contains("\"version\" : 3");
    assertThat(model.features()).isOne();
    assertThat(model.offsetColumn()).hasValue("years");
    assertThat(predict(model, "Years,x\n10,1\n")).isCloseTo(60, within(1e-4));
    assertThat(predict(model, "1,10\n0,1\n")).isCloseTo(60, within(1e-4));
    assertThat(predict(model, "1,7,10\n0,7,1\n")).isCloseTo(60, within(1e-4));
    assertThat(model.predict(Map.of("x", 0, "years", 2)).value()).isCloseTo(3, within(1e-5));
    assertThat(model.withExposure(2).predict(new double[] {0}).value()).isCloseTo(3, within(1e-5));
  }

  @Test
  void nothingIsPredictedWithoutIt() {
    Model model = claims();
    assertThatThrownBy(() -> predict(model, "x,n\n1,2\n"))
        .hasMessageContaining("'years' for its exposure");
    assertThatThrownBy(() -> model.predict(Map.of("x", 0))).hasMessageContaining("'years'");
    assertThatThrownBy(() -> model.predict(new double[] {0})).hasMessageContaining("withExposure");
    assertThatThrownBy(() -> model.withOffset(1)).hasMessageContaining("use withExposure");
    assertThatThrownBy(() -> model.withExposure(0)).hasMessageContaining("above 0");
  }

  @ParameterizedTest
  @ValueSource(strings = {"0", "-1", "", "NA", "long", "inf"})
  void aBadExposureIsRefusedWithItsPlace(String cell) {
    String text = CLAIMS + "1,1," + cell + "\n";
    assertThatThrownBy(() -> withYears(text)).hasMessageContaining("line 6, column 3 (years)");
    assertThatThrownBy(() -> predict(claims(), text))
        .hasMessageContaining("line 6, column 3 (years)");
  }

  @Test
  void aNumberThatMarksAGapIsNoExposure() {
    ReadOptions options = ReadOptions.defaults().withExposure("years").withMissing(List.of("999"));
    Model model =
        EXACT
            .withLoss("poisson")
            .fit(Dataset.read(Fixtures.write(folder, CLAIMS), options))
            .model();
    assertThatThrownBy(() -> model.predict(Map.of("x", 0, "years", 999)))
        .hasMessageContainingAll("'years'", "999");
  }

  @Test
  void aLogisticOffsetShiftsTheLogOdds() {
    // With one row of each class at offsets 1 and 3, the intercept is −2 by symmetry.
    double[][] rows = {{0}, {0}};
    Fit fit = EXACT.fit(Dataset.of(rows, new int[] {1, 0}).withOffsets(new double[] {1, 3}));
    Model model = reloaded(fit.model());
    assertThat(model.intercepts()[0]).isCloseTo(-2, within(1e-7));
    assertThat(fit.training().accuracy()).hasValue(0);
    assertThat(fit.training().logLoss().orElseThrow()).isCloseTo(Math.log1p(Math.E), within(1e-7));
    assertThat(model.withOffset(2).withThreshold(0.4).predict(rows[0]).probability("1"))
        .isCloseTo(0.5, within(1e-7));
    assertThatThrownBy(() -> model.exportLiblinear(folder.resolve("out")))
        .hasMessageContaining("offset");
    assertThatThrownBy(() -> model.evaluate(Fixtures.write(folder, "1 1:1\n")))
        .hasMessageContaining("from an array");
  }

  @Test
  void forLeastSquaresAnOffsetIsSubtractedFromTheTarget() {
    Random random = new Random(1);
    double[][] rows = new double[40][];
    double[] offsets = random.doubles(40, -50, 50).toArray();
    double[] plain = new double[40];
    double[] shifted = new double[40];
    for (int i = 0; i < 40; i++) {
      rows[i] = random.doubles(3).toArray();
      plain[i] = rows[i][0] + random.nextDouble();
      shifted[i] = plain[i] + offsets[i];
    }
    Trainer trainer = Trainer.defaults().withLoss("squared").withCrossValidation(4, 1);
    Fit expected = trainer.fit(Dataset.of(rows, plain));
    Fit fit = trainer.fit(Dataset.of(rows, shifted).withOffsets(offsets));
    assertThat(fit.candidates().stream().mapToDouble(Fit.Candidate::loss).toArray())
        .containsExactly(
            expected.candidates().stream().mapToDouble(Fit.Candidate::loss).toArray(),
            within(1e-5));
    assertThat(fit.training().rmse().orElseThrow())
        .isCloseTo(expected.training().rmse().orElseThrow(), within(1e-5));
  }

  @Test
  void whatCannotTakeThemIsRefused() {
    assertThatThrownBy(() -> EXACT.withLoss("squared").fit(withYears(CLAIMS)))
        .hasMessageContaining("an exposure needs");
    Dataset three = Dataset.of(new double[][] {{1}, {2}, {3}}, new int[] {0, 1, 2});
    assertThatThrownBy(() -> EXACT.fit(three.withOffsets(new double[3])))
        .hasMessageContaining("one score");
    assertThatThrownBy(() -> three.withOffsets(new double[2])).hasMessageContaining("2 offsets");
    assertThatThrownBy(() -> three.withExposures(new double[] {1, 0, 1}))
        .hasMessageContaining("row 1");
    assertThatThrownBy(() -> ReadOptions.defaults().withOffset("a").withExposure("b"))
        .hasMessageContaining("not both");
    for (String text : List.of(CLAIMS, "1 1:2\n")) {
      ReadOptions options = ReadOptions.defaults().withOffset("n").withLabel("n");
      assertThatThrownBy(() -> Dataset.read(Fixtures.write(folder, text), options))
          .hasMessageMatching(".*(both the label and the offset|no named columns).*");
    }
  }
}
