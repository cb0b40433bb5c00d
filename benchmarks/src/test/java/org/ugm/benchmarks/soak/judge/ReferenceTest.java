package org.ugm.benchmarks.soak.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class ReferenceTest {
  private static final double[][] SIGNS = {{-1}, {1}};
  private static final RowWeights EVEN = RowWeights.of(new double[] {1, 1});

  @Test
  void ridgeRegression() {
    // F = (w − 3)²/2 + w², least at w = 1.
    Reference ridge =
        new LinearReference(new SquaredLoss(), SIGNS, new double[] {-3, 3}, EVEN, false, 2);
    assertThat(ridge.at(new double[] {5}).value().doubleValue()).isEqualTo(27);
    assertGap(ridge.at(new double[] {5}), 24);
  }

  @Test
  void aGapFarBelowTheRoundingOfADoubleIsResolved() {
    Reference ridge =
        new LinearReference(new SquaredLoss(), SIGNS, new double[] {-3, 3}, EVEN, false, 2);
    Truth truth = ridge.at(new double[] {1 + 0x1p-32});
    assertThat(truth.leastGap()).isCloseTo(1.5 * 0x1p-64, within(1e-21));
    assertThat(truth.greatestGap()).isCloseTo(1.5 * 0x1p-64, within(1e-21));
  }

  @Test
  void aWrongInterceptCountsBesideTimestampsAndATinyPenalty() {
    double time = 0x1p31;
    double lambda = 1e-14;
    Reference ridge =
        new LinearReference(
            new SquaredLoss(),
            new double[][] {{time - 1}, {time + 1}},
            new double[] {-1, 1},
            EVEN,
            true,
            lambda);
    // At w = 1 the weights' share of the gap is λ²/2, which is negligible.
    assertGap(ridge.at(new double[] {1, 0.25 - time}), 0.25 * 0.25 / 2);
  }

  @Test
  void anUlpOfALargeInterceptIsResolved() {
    double mean = 0x1p30;
    Reference ridge =
        new LinearReference(
            new SquaredLoss(),
            new double[3][1],
            new double[] {mean, mean, mean + 0x1p-22},
            RowWeights.of(new double[] {1, 1, 1}),
            true,
            1);
    Truth truth = ridge.at(new double[] {0, mean});
    double gap = 0x1p-44 / 18;
    assertThat(truth.leastGap()).isCloseTo(gap, within(1e-9 * gap));
    assertThat(truth.greatestGap()).isCloseTo(gap, within(1e-9 * gap));
  }

  @Test
  void logisticRegressionOnSeparableClasses() {
    // F = log(1 + exp(−w)) + λw²/2 is least at w = 30 for this λ.
    double lambda = 1 / (30 * (1 + Math.exp(30)));
    Reference logistic =
        new LinearReference(new LogisticLoss(), SIGNS, new double[] {0, 1}, EVEN, true, lambda);
    double least = Math.log1p(Math.exp(-30)) + lambda * 450;
    assertGap(logistic.at(new double[] {40, 0}), Math.log1p(Math.exp(-40)) + lambda * 800 - least);
  }

  @Test
  void softmaxWithoutFeaturesReachesTheEntropyOfTheWeightedClasses() {
    double[] labels = {0, 1, 2, 2};
    RowWeights samples = RowWeights.of(new double[] {1, 2, 4, 0});
    RowWeights quartersAndHalf = samples.timesClassFactors(labels, new double[] {2, 1, 1});
    assertGap(featureless(labels, quartersAndHalf), Math.log(3) - 1.5 * Math.log(2));
    assertThat(featureless(labels, samples.balanced(labels, 3)).greatestGap()).isLessThan(1e-21);
  }

  @Test
  void aMatrixWithASharpMu() {
    // The minimiser is (1, 1), and (1, −1) has the eigenvalue 1.
    Reference quadratic =
        new MatrixReference(new double[][] {{2, 1}, {1, 2}}, new double[] {3, 3}, 1);
    assertThat(quadratic.at(new double[] {3, -1}).value().doubleValue()).isEqualTo(1);
    assertGap(quadratic.at(new double[] {3, -1}), 4);
  }

  @Test
  void aDiagonalMatrix() {
    Truth truth =
        new DiagonalReference(new double[] {2, 8}, new double[] {2, -8}).at(new double[] {2, 1});
    assertThat(truth.value().doubleValue()).isEqualTo(12);
    assertGap(truth, 17);
  }

  @Test
  void bowls() {
    assertGap(bowl(Bowl.Profile.SQUARE), 10 + 2);
    assertGap(bowl(Bowl.Profile.HYPERBOLA), 10 + Math.sqrt(5) - 1);
    assertGap(bowl(Bowl.Profile.QUARTIC), 10 + 4);
    assertGap(bowl(Bowl.Profile.COSH), 10 + Math.cosh(2) - 1);
  }

  @Test
  void theJudgeUsesNothingOfUgm() throws IOException {
    String own = getClass().getPackageName();
    try (Stream<Path> files = Files.list(Path.of("src/main/java", own.split("\\.")))) {
      List<Path> sources = files.toList();
      assertThat(sources).isNotEmpty();
      for (Path source : sources) {
        assertThat(Files.readString(source).replace(own, "")).doesNotContain("org.ugm");
      }
    }
  }

  private static Truth featureless(double[] labels, RowWeights weights) {
    return new LinearReference(new SoftmaxLoss(3), new double[4][1], labels, weights, true, 1)
        .at(new double[6]);
  }

  /** At t = (−2, 0), where μ and the coupling give 4 and 6. */
  private static Truth bowl(Bowl.Profile profile) {
    return new Bowl(profile, 2, new double[] {1, 1}, 3, new double[] {7, 9}, new double[2], 1e20)
        .at(new double[] {5, 9});
  }

  private static void assertGap(Truth truth, double gap) {
    assertThat(truth.leastGap()).isCloseTo(gap, within(1e-13 * gap));
    assertThat(truth.greatestGap()).isCloseTo(gap, within(1e-13 * gap));
  }
}
