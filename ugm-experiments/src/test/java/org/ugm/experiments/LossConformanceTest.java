package org.ugm.experiments;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import java.util.Map;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ugm.api.Arguments;
import org.ugm.api.Loss;
import org.ugm.api.LossBlock;
import org.ugm.api.LossFunction;

class LossConformanceTest {
  /** Huber's loss with δ = 1, and perhaps one slip. */
  private record Huber(String slip) implements Loss, LossFunction {
    @Override
    public String name() {
      return "huber";
    }

    @Override
    public Target target() {
      return Target.NUMBER;
    }

    @Override
    public LossFunction function(Arguments arguments) {
      return this;
    }

    @Override
    public void evaluate(LossBlock rows) {
      for (int i = 0; i < rows.size(); i++) {
        double error = rows.scores()[i] - rows.targets()[i];
        double clipped = Math.max(-1, Math.min(1, error));
        rows.values()[i] = clipped * (error - clipped / 2);
        rows.derivatives()[i] = slip.equals("derivatives") && error < -1 ? 1 : clipped;
        if (slip.equals("chords")) {
          rows.values()[i] = Math.abs(error);
          rows.derivatives()[i] = Math.signum(error);
        }
        if (slip.equals("convex")) {
          rows.values()[i] = Math.log1p(error * error);
          rows.derivatives()[i] = 2 * error / (1 + error * error);
        }
      }
    }

    @Override
    public boolean secondDerivatives(LossBlock rows, int k, int l, double[] out) {
      Arrays.setAll(out, i -> Math.abs(rows.derivatives()[i]) < 1 || slip.equals("second") ? 1 : 0);
      return true;
    }

    @Override
    public OptionalDouble curvatureBound() {
      return OptionalDouble.of(slip.equals("curvature") ? 0.9 : 1);
    }

    @Override
    public boolean conjugate(LossBlock rows, double[] out) {
      double[] r = rows.derivatives();
      Arrays.setAll(
          out, i -> r[i] * r[i] / 2 + (slip.equals("conjugate") ? 0 : r[i] * rows.targets()[i]));
      return true;
    }
  }

  @Test
  void aSoundLossPassesEveryCheck() {
    for (int seed = 1; seed <= 5; seed++) {
      assertThat(Conformance.ofLoss(new Huber(""), Map.of(), seed).lines())
          .hasSize(8)
          .allMatch(line -> line.startsWith("ok"));
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"derivatives", "convex", "second", "curvature", "chords", "conjugate"})
  void eachSlipIsNamed(String slip) {
    assertThat(
            Conformance.ofLoss(new Huber(slip)).lines().stream()
                .filter(line -> line.startsWith("FAILED"))
                .findFirst())
        .hasValueSatisfying(line -> assertThat(line).contains(slip, "target"));
  }
}
