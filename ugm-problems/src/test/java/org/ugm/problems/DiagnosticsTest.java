package org.ugm.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.ugm.problems.Diagnostics.CalibrationBin;
import org.ugm.problems.Diagnostics.Residual;
import org.ugm.problems.Diagnostics.RocPoint;

class DiagnosticsTest {
  @TempDir Path folder;

  @Test
  void rocAndCalibrationAreThoseCountedByHand() {
    Model model =
        Model.of(List.of("0", "1"), new double[][] {{Math.log(3)}}, new double[1], "test");
    Path file = Fixtures.write(folder, "1 1:2\n1 1:1\n0 1:1\n0 1:-1\n1 1:-2\n");
    Diagnostics diagnostics = Diagnostics.of(model, model.evaluate(file));
    assertThat(diagnostics.roc(1))
        .containsExactly(
            new RocPoint(0, 0),
            new RocPoint(0, 1 / 3.0),
            new RocPoint(0.5, 2 / 3.0),
            new RocPoint(1, 2 / 3.0),
            new RocPoint(1, 1));
    assertThat(diagnostics.calibration(1, 10, 2))
        .extracting(CalibrationBin::rows)
        .containsExactly(2.0, 3.0);
    List<CalibrationBin> bins = diagnostics.calibration(1, 2, 1);
    assertThat(bins).extracting(CalibrationBin::observed).containsExactly(0.5, 2 / 3.0);
    assertThat(bins.get(0).predicted()).isCloseTo((0.1 + 0.25) / 2, within(1e-12));
    assertThat(bins.get(1).predicted()).isCloseTo((0.75 + 0.75 + 0.9) / 3, within(1e-12));
  }

  @Test
  void theAreaUnderEachClassesCurveIsItsAuc() {
    Fit fit =
        Trainer.defaults()
            .fit(Dataset.read(Fixtures.write(folder, Fixtures.libsvm(1, 90, 4, 3, 0.5))));
    for (int label = 0; label < 3; label++) {
      List<RocPoint> curve = Diagnostics.of(fit.model(), fit.training()).roc(label);
      double area = 0;
      for (int i = 1; i < curve.size(); i++) {
        area +=
            (curve.get(i).falsePositiveRate() - curve.get(i - 1).falsePositiveRate())
                * (curve.get(i).truePositiveRate() + curve.get(i - 1).truePositiveRate())
                / 2;
      }
      assertThat(area).isCloseTo(fit.training().auc(label).orElseThrow(), within(1e-12));
    }
  }

  @Test
  void residualsAreThoseOfThePredictionsWithTheirExposure() {
    Path file = Fixtures.write(folder, "x,time,y\n1,0.5,0\n2,2,3\n3,1,1\n5,4,9\n");
    Fit fit =
        Trainer.defaults()
            .withLoss("poisson")
            .fit(Dataset.read(file, ReadOptions.defaults().withExposure("time")));
    double[] predicted =
        Fixtures.predictions(fit.model(), file).stream().mapToDouble(Prediction::value).toArray();
    for (Evaluation rows : List.of(fit.training(), fit.model().evaluate(file))) {
      List<Residual> residuals = Diagnostics.of(fit.model(), rows).residuals();
      assertThat(residuals).extracting(Residual::observed).containsExactly(0.0, 3.0, 1.0, 9.0);
      assertThat(residuals.stream().mapToDouble(Residual::predicted).toArray())
          .containsExactly(predicted, within(1e-12));
    }
  }
}
