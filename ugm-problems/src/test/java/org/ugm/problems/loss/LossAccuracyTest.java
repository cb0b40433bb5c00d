package org.ugm.problems.loss;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ugm.api.Arguments;
import org.ugm.api.Loss;
import org.ugm.api.LossBlock;
import org.ugm.api.LossFunction;

/** The built-in losses at the edges of their ranges, against series and closed forms. */
class LossAccuracyTest {
  private static final double INFINITY = Double.POSITIVE_INFINITY;

  /** A block of one row. */
  private static final class One implements LossBlock {
    private final Map<String, double[]> arrays = new HashMap<>();
    private final LossFunction function;
    private final int width;

    One(Loss loss, double target, double... scores) {
      function = loss.function(Arguments.of(loss, Map.of()));
      width = scores.length;
      targets()[0] = target;
      for (int k = 0; k < width; k++) {
        scores(k)[0] = scores[k];
      }
      function.evaluate(this);
    }

    double conjugateAt(double... r) {
      for (int k = 0; k < width; k++) {
        derivatives(k)[0] = r[k];
      }
      double[] out = {Double.NaN};
      assertThat(function.conjugate(this, out)).isTrue();
      return out[0];
    }

    double[] slopes(double factor) {
      double[] slopes = new double[width];
      Arrays.setAll(slopes, k -> factor * derivatives(k)[0]);
      return slopes;
    }

    private double[] array(String name) {
      return arrays.computeIfAbsent(name, unused -> new double[1]);
    }

    @Override
    public int size() {
      return 1;
    }

    @Override
    public int width() {
      return width;
    }

    @Override
    public double[] targets() {
      return array("targets");
    }

    @Override
    public double[] scores(int k) {
      return array("scores" + k);
    }

    @Override
    public double[] values() {
      return array("values");
    }

    @Override
    public double[] derivatives(int k) {
      return array("derivatives" + k);
    }

    @Override
    public double[] scratch(int index) {
      return array("scratch" + index);
    }
  }

  @ParameterizedTest
  @CsvSource({"1e15,3e-8", "1e15,-3e-8", "1e9,1e-5", "1e-9,-1e-4"})
  void poissonKeepsItsDigitsNearTheCount(double count, double excess) {
    double score = Math.log(count) + excess;
    double d = (Math.exp(score) - count) / count;
    double series = count * d * d * (1.0 / 2 - d / 3 + d * d / 4);
    assertThat(new One(new PoissonLoss(), count, score).values()[0])
        .isCloseTo(series, withinPercentage(1e-5));
  }

  @Test
  void poissonIsRightAtExtremeScores() {
    assertThat(new One(new PoissonLoss(), 3, -1000).values()[0])
        .isCloseTo(3000 + 3 * Math.log(3) - 3, within(1e-11));
    assertThat(new One(new PoissonLoss(), 0, 2).values()[0]).isEqualTo(Math.exp(2));
    assertThat(new One(new PoissonLoss(), 0, -1000).values()[0]).isBetween(0.0, 1e-130);
    assertThat(new One(new PoissonLoss(), 3, 1000).values()[0]).isEqualTo(INFINITY);
    assertThat(new One(new PoissonLoss(), 0, 1000).values()[0]).isEqualTo(INFINITY);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1, 1 - 0x1p-53, 1 - 1e-9, 1e-300})
  void conjugatesAreFiniteAtShrunkDerivatives(double factor) {
    for (double score : new double[] {-800, -40, -1, 0, 1e-9, 40, 600}) {
      for (One row :
          new One[] {
            new One(new PoissonLoss(), 0, score),
            new One(new PoissonLoss(), 0.3, score),
            new One(new PoissonLoss(), 1e12, score),
            new One(new HuberLoss(), 0.1, score),
            new One(new LogisticLoss(), 1, score),
            new One(new LogisticLoss(), -1, score),
            new One(new SoftmaxLoss(), 0, score, 0.1, -score),
            new One(new SoftmaxLoss(), 1, score, 0.1, -score)
          }) {
        assertThat(row.conjugateAt(row.slopes(factor))).isFinite();
      }
    }
  }

  @Test
  void conjugatesMatchClosedFormsAndEndWithTheirDomains() {
    One count = new One(new PoissonLoss(), 4, 0);
    assertThat(count.conjugateAt(-4)).isCloseTo(4 - 4 * Math.log(4), within(1e-15));
    assertThat(count.conjugateAt(1e-20)).isCloseTo(1e-20 * Math.log(4), withinPercentage(1e-12));
    assertThat(count.conjugateAt(-4.001)).isEqualTo(INFINITY);
    One none = new One(new PoissonLoss(), 0, 0);
    assertThat(none.conjugateAt(0)).isCloseTo(0, within(0.0));
    assertThat(none.conjugateAt(0.5)).isCloseTo(0.5 * Math.log(0.5) - 0.5, within(1e-15));
    assertThat(none.conjugateAt(-1e-30)).isEqualTo(INFINITY);
    assertThat(new One(new HuberLoss(), 3, 0).conjugateAt(-1)).isEqualTo(-2.5);
    assertThat(new One(new HuberLoss(), 3, 0).conjugateAt(-1.001)).isEqualTo(INFINITY);
    double tiny = 1e-20 * (Math.log(1e-20) - 1);
    One sign = new One(new LogisticLoss(), 1, 0);
    assertThat(sign.conjugateAt(-1e-20)).isCloseTo(tiny, withinPercentage(1e-12));
    assertThat(sign.conjugateAt(0.001)).isEqualTo(INFINITY);
    assertThat(sign.conjugateAt(-1.001)).isEqualTo(INFINITY);
    One classes = new One(new SoftmaxLoss(), 1, 0, 0, 0);
    assertThat(classes.conjugateAt(1e-20, -1e-20, 0)).isCloseTo(tiny, withinPercentage(1e-12));
    assertThat(classes.conjugateAt(0.2, -0.1, 0)).isEqualTo(INFINITY);
    assertThat(classes.conjugateAt(0.2, -0.1, -0.1)).isEqualTo(INFINITY);
  }
}
