package org.ugm.benchmarks.soak.judge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import org.junit.jupiter.api.Test;

/** Against minima that are known in closed form, and against the ridge judge. */
class PenalisedReferenceTest {
  private static final double NONE = Double.POSITIVE_INFINITY;
  private static final double[][] ONE = {{1}};

  @Test
  void theLassoShrinksByLambda() {
    // (w − 3)²/2 + |w| is 2.5 at its minimiser 2, and 3 at 1.
    Sample sample = sample(new SquaredLoss(), ONE, false, 3);
    assertGap(sample, List.of(lasso(0, 1)), 0.5, 1);
    assertGap(sample, List.of(lasso(0, 1)), 0, 2);
    assertGap(sample, List.of(lasso(0, 3)), 0, 0);
  }

  @Test
  void duplicatedColumnsShareAWeight() {
    Sample sample = sample(new SquaredLoss(), new double[][] {{1, 1}}, false, 3);
    assertGap(sample, List.of(lasso(0, 1), lasso(1, 1)), 0, 0.5, 1.5);
    assertGap(sample, List.of(lasso(0, 0), lasso(1, 0)), 0.5, 7, -5);
  }

  @Test
  void aBoundHoldsAWeightWithoutAPenalty() {
    Sample sample = sample(new SquaredLoss(), ONE, false, 3);
    List<Term> atLeastFour = List.of(Term.elasticNet(0, 0, 1, 1, 4, NONE));
    assertGap(sample, atLeastFour, 1.5, 5);
    Claim outside = new Claim(new double[] {3}, "stalled", 0, OptionalDouble.of(1), 0);
    assertThat(Ruling.on(outside, new PenalisedReference(sample, atLeastFour)).failures())
        .containsExactly(Failure.FALSE_CERTIFICATE);
  }

  @Test
  void aGroupShrinksAlongItself() {
    // ‖w − (3, 4)‖²/4 + 1.25·‖w‖ is least at (1.5, 2).
    Sample sample = sample(new SquaredLoss(), new double[][] {{1, 0}, {0, 1}}, false, 3, 4);
    assertGap(sample, List.of(Term.group(0, 2, 1.25)), 0, 1.5, 2);
    assertGap(sample, List.of(Term.group(0, 2, 1.25)), 1.5625, 0, 0);
  }

  @Test
  void hubersInterceptMayLieAnywhereBetweenTwoFarTargets() {
    Sample sample = sample(new HuberLoss(1), new double[][] {{0}, {0}}, true, 10, 20);
    assertGap(sample, List.of(lasso(0, 1)), 0, 0, 13);
    assertGap(sample, List.of(lasso(0, 1)), 0.25, 0, 10);
  }

  @Test
  void poissonsRateIsTheCountOverTheExposure() {
    Sample sample =
        new Sample(
            new PoissonLoss(),
            ONE,
            new double[] {6},
            Sample.logarithms(new double[] {8}),
            RowWeights.of(new double[] {1}),
            false);
    // The slope at zero is 8 − 6, so that is λ_max.
    assertThat(PenalisedReference.pullsAtZero(sample)).containsExactly(2);
    assertGap(sample, List.of(lasso(0, 2)), 0, 0);
    Truth truth = new PenalisedReference(sample, List.of(lasso(0, 0))).at(new double[] {0});
    assertThat(truth.leastGap()).isCloseTo(2 + 6 * Math.log(0.75), within(1e-15));
  }

  @Test
  void itAgreesWithTheRidgeJudge() {
    double[][] rows = {{1}, {-2}, {0.5}, {3}};
    Sample sample = sample(new SoftmaxLoss(3), rows, true, 0, 1, 2, 1);
    double[] point = {0.3, -0.2, 0.1, 1, 2, 3};
    Truth ridge =
        new LinearReference(new SoftmaxLoss(3), rows, sample.targets(), sample.weights(), true, 0.1)
            .at(point);
    List<Term> terms =
        List.of(0, 1, 2).stream().map(i -> Term.elasticNet(i, 0.1, 1, 0, -NONE, NONE)).toList();
    assertGap(sample, terms, ridge.leastGap(), point);
  }

  @Test
  void aPointFarFromTheMinimumProvesNoFloorAboveIt() {
    Sample sample = sample(new SquaredLoss(), ONE, false, 3);
    MeanLoss loss = new MeanLoss(sample, new double[1]);
    MeanLoss.Local atOne = loss.at(Precise.of(new double[] {1}));
    assertThat(new DualBound(loss, List.of(lasso(0, 1)), atOne, 3).excess()).isGreaterThan(0.5);
    assertThat(new DualBound(loss, List.of(lasso(0, 0)), atOne, 2).excess()).isGreaterThan(2);
  }

  @Test
  void aTiltedBowlIsLeastAtItsCentre() {
    // x²/2 − x/2 + |x| for x ≥ −1.
    Bowl bowl = new Bowl(Bowl.Profile.SQUARE, 1, new double[1], 0, new double[1], new double[1], 0);
    Reference tilted =
        new TiltedBowl(bowl, new double[] {0.5}, 1, new double[] {-1}, new double[] {NONE});
    assertThat(tilted.at(new double[] {0}).greatestGap()).isZero();
    assertThat(tilted.at(new double[] {-1}).leastGap()).isCloseTo(2, within(1e-15));
    assertThat(tilted.at(new double[] {-2}).leastGap()).isInfinite();
  }

  private static void assertGap(Sample sample, List<Term> terms, double gap, double... point) {
    Truth truth = new PenalisedReference(sample, terms).at(point);
    double tolerance = 1e-19 + 4 * Math.ulp(gap);
    assertThat(truth.leastGap()).isCloseTo(gap, within(tolerance));
    assertThat(truth.greatestGap()).isCloseTo(gap, within(tolerance));
  }

  private static Term lasso(int coordinate, double lambda) {
    return Term.elasticNet(coordinate, lambda, 1, 1, -NONE, NONE);
  }

  private static Sample sample(
      RowLoss loss, double[][] rows, boolean intercept, double... targets) {
    double[] ones = new double[rows.length];
    Arrays.fill(ones, 1);
    return new Sample(
        loss, rows, targets, Precise.zeros(rows.length), RowWeights.of(ones), intercept);
  }
}
