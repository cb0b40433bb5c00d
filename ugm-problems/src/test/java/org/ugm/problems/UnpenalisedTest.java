package org.ugm.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ugm.api.Options;
import org.ugm.api.Status;

class UnpenalisedTest {
  private static final Trainer FREE = Trainer.defaults().withLambda(0);

  @TempDir Path folder;

  private Fit fit(String text) {
    return FREE.fit(Dataset.read(Fixtures.write(folder, text)));
  }

  @Test
  void aTwoByTwoTableGivesItsOwnLogOdds() {
    Fit fit =
        fit("0 1:0\n".repeat(6) + "1 1:0\n".repeat(2) + "0 1:1\n".repeat(3) + "1 1:1\n".repeat(5));
    assertThat(Fixtures.coefficients(fit.model()))
        .containsExactly(new double[] {Math.log(5), Math.log(1.0 / 3)}, within(1e-6));
    assertThat(fit.result().status()).isEqualTo(Status.CONVERGED);
    assertThat(fit.result().gapBound()).isEmpty();
    assertThat(fit.notes())
        .anyMatch(note -> note.contains("no certificate"))
        .noneMatch(note -> note.contains("separable"));
  }

  @Test
  void softmaxOnLevelsGivesTheirFrequencies() {
    Fit fit = fit("g,y\nu,a\nu,a\nu,b\nu,c\nv,a\nv,b\nv,b\nv,b\nv,c\n");
    assertThat(fit.model().predict(Map.of("g", "v")).probabilities())
        .containsExactly(new double[] {0.2, 0.6, 0.2}, within(1e-6));
    assertThat(fit.notes()).noneMatch(note -> note.contains("separable"));
  }

  @Test
  void aSingularHessianStillGivesNewtonsPace() {
    Fit fit =
        FREE.withOptions(Options.defaults().withSolver("auto", Map.of("step", "newton")))
            .fit(Dataset.read(Fixtures.write(folder, Fixtures.libsvm(1, 300, 10, 4, 0.6))));
    assertThat(fit.result().status()).isEqualTo(Status.CONVERGED);
    assertThat(fit.result().iterations()).isLessThan(8);
  }

  @Test
  void leastSquaresGivesTheTextbookLine() {
    Fit fit =
        FREE.withLoss("squared")
            .fit(Dataset.of(new double[][] {{1}, {2}, {3}, {4}}, new double[] {6, 5, 7, 10}));
    assertThat(Fixtures.coefficients(fit.model()))
        .containsExactly(new double[] {1.4, 3.5}, within(1e-7));
  }

  @ParameterizedTest
  @ValueSource(strings = {"x,y\n1,a\n2,a\n2.01,b\n9,b\n", "x,y\n1,a\n2,a\n4,b\n5,b\n7,c\n9,c\n"})
  void separableClassesStopTheFitEarly(String text) {
    Fit fit = fit(text);
    assertThat(fit.result().status()).isEqualTo(Status.STOPPED);
    assertThat(fit.result().message()).contains("separable");
    assertThat(fit.result().iterations()).isLessThan(30);
    assertThat(fit.training().accuracy()).hasValue(1);
    assertThat(fit.notes()).anyMatch(note -> note.contains("are separable"));
  }

  @Test
  void aFeatureSeenInOneClassAloneIsNoted() {
    String overlapping = Fixtures.libsvm(1, 300, 5, 2, 0.6);
    assertThat(fit(overlapping).notes()).noneMatch(note -> note.contains("separable"));
    Fit fit = fit(overlapping + "1 6:1\n");
    assertThat(fit.result().status()).isEqualTo(Status.STOPPED);
    assertThat(fit.notes()).anyMatch(note -> note.contains("partly separable"));
  }

  @Test
  void aNegativeLambdaIsRefused() {
    assertThatThrownBy(() -> FREE.withLambda(-1)).hasMessageContaining("[0, inf)");
  }
}
