package org.ugm.problems.objective;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertThrows;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ugm.api.Arguments;
import org.ugm.api.InputException;
import org.ugm.api.Loss;
import org.ugm.api.LossBlock;
import org.ugm.api.LossFunction;
import org.ugm.api.Options;
import org.ugm.api.Result;
import org.ugm.api.SeparablePenalty;
import org.ugm.api.Solver;
import org.ugm.api.Status;
import org.ugm.core.Plugins;
import org.ugm.problems.loss.SquaredLoss;

class PenalisedObjectiveTest {
  private static final Solver AUTO = Plugins.installed().solver("auto");
  private static final Options TIGHT = Options.defaults().withTolerance(1e-10);
  // What a gap of 1e-10 can leave of the gradient, where it is of second order.
  private static final double STATIONARY = 1e-5;

  private final Random random = new Random(1);

  private static List<SeparablePenalty> penalties(Sample sample) {
    SeparablePenalty zero = SeparablePenalty.zero(sample.dimension());
    // The category and one number go free.
    double[] factors =
        IntStream.range(0, sample.dimension())
            .mapToDouble(c -> c / sample.width() < 4 ? 0 : 0.02)
            .toArray();
    return List.of(
        zero.withL1(0.02),
        zero.withL1(0.01).withRidge(0.01),
        zero.withL1(0.01).withBounds(-0.1, 0.2),
        zero.withL1(factors),
        zero.withRidge(factors),
        zero.withBounds(0, Double.POSITIVE_INFINITY),
        zero.withBounds(0.01, 0.3));
  }

  @ParameterizedTest
  @ValueSource(strings = {"logistic", "softmax", "squared", "huber", "poisson"})
  void certifiesTheMinimumAndNoPointAboveItsBound(String loss) {
    Sample sample = Sample.draw(loss, 300, 12, loss.length() % 2 == 0 ? 1 : 0.2, random);
    for (SeparablePenalty penalty : penalties(sample)) {
      PenalisedObjective objective = sample.linearLoss().penalised(penalty);
      LinearObjective.Solution solution = objective.minimize(AUTO, TIGHT);
      Result result = solution.result();
      assertEquals(Status.CONVERGED, result.status(), result.message());
      assertTrue(result.gapBound().orElse(1) <= 1e-10, result.message());
      assertTrue(sample.violation(penalty, solution) < STATIONARY);
      for (double distance = 1; distance > 1e-5; distance /= 10) {
        double[] start = result.point();
        for (int c = 0; c < start.length; c++) {
          start[c] += random.nextInt(3) == 0 ? distance * random.nextGaussian() : 0;
        }
        Result there =
            objective.minimize(AUTO, TIGHT.withStart(start).withMaxIterations(0)).result();
        assertTrue(
            there.value() - result.value() <= there.gapBound().orElse(Double.POSITIVE_INFINITY));
      }
    }
  }

  @ParameterizedTest
  @ValueSource(strings = {"logistic", "softmax"})
  void aWorkingSetTooLargeForAMatrixIsSolvedByColumns(String loss) {
    Sample sample = Sample.draw(loss, 1500, 1500, 0.004, random);
    SeparablePenalty penalty = SeparablePenalty.zero(sample.dimension()).withL1(1e-4);
    LinearObjective.Solution solution =
        sample.linearLoss().penalised(penalty).minimize(AUTO, Options.defaults());
    assertEquals(Status.CONVERGED, solution.result().status());
    assertTrue(solution.result().work().hessianProducts() > 0);
    assertTrue(sample.violation(penalty, solution) < 1e-8);
  }

  @Test
  void aPathStartsAtZeroAndMeetsEachMinimum() {
    Sample sample = Sample.draw("logistic", 60, 200, 1, random);
    SeparablePenalty unit = SeparablePenalty.zero(sample.dimension()).withL1(1);
    try (PenalisedPath path =
        new PenalisedPath(sample.linearLoss(), unit, AUTO, Options.defaults())) {
      double greatest = path.greatestLambda();
      assertArrayEquals(new double[sample.dimension()], path.next(greatest).result().point());
      for (double lambda = 0.99 * greatest; lambda > greatest / 100; lambda *= 0.8) {
        LinearObjective.Solution solution = path.next(lambda);
        assertTrue(Arrays.stream(solution.result().point()).anyMatch(weight -> weight != 0));
        assertTrue(sample.violation(unit.times(lambda), solution) < 1e-7);
      }
    }
  }

  @Test
  void aCountFarBeyondTheOthersOverflowsTheSearchButNotTheFit() {
    Sample sample = Sample.draw("poisson", 2000, 6, 1, random);
    Arrays.stream(sample.rows()).forEach(row -> row[5] = 0);
    sample.rows()[0][5] = 1;
    sample.labels()[0] = 1e5;
    SeparablePenalty penalty = SeparablePenalty.zero(6).withL1(0.01);
    LinearObjective.Solution solution =
        sample
            .linearLoss()
            .penalised(penalty)
            .minimize(AUTO, Options.defaults().withTolerance(1e-7));
    assertEquals(Status.CONVERGED, solution.result().status());
    assertTrue(sample.violation(penalty, solution) < STATIONARY);
  }

  @Test
  void stepsOnTheWorkingSetCountAgainstTheLimit() {
    Sample sample = Sample.draw("logistic", 300, 12, 1, random);
    Result result =
        sample
            .linearLoss()
            .penalised(penalties(sample).get(0))
            .minimize(AUTO, TIGHT.withMaxEvaluations(3))
            .result();
    assertEquals(Status.MAX_EVALUATIONS, result.status());
    assertTrue(result.work().gradients() + result.work().lineSearchTrials() <= 3);
  }

  @Test
  void aPerfectFitIsCertifiedThoughItsColumnsAreDependent() {
    Sample sample = Sample.draw("squared", 20, 200, 1, random);
    SeparablePenalty positive = SeparablePenalty.zero(200).withBounds(0, Double.POSITIVE_INFINITY);
    Result result =
        sample.linearLoss().penalised(positive).minimize(AUTO, Options.defaults()).result();
    assertTrue(result.value() <= result.gapBound().orElseThrow());
    assertEquals(Status.CONVERGED, result.status());
  }

  @Test
  void withAnEvenNumberOfClassesEveryFeatureHasAZero() {
    Sample drawn = Sample.draw("softmax", 300, 12, 1, random);
    double[] labels =
        Arrays.stream(drawn.labels())
            .map(label -> label == 2 ? label + random.nextInt(2) : label)
            .toArray();
    Sample sample = new Sample("softmax", drawn.rows(), labels, drawn.weights(), 4);
    SeparablePenalty lasso = SeparablePenalty.zero(sample.dimension()).withL1(1e-3);
    LinearObjective.Solution solution = sample.linearLoss().penalised(lasso).minimize(AUTO, TIGHT);
    double[] weights = solution.result().point();
    for (int from = 0; from < weights.length; from += 4) {
      assertTrue(Arrays.stream(weights, from, from + 4).anyMatch(weight -> weight == 0));
    }
    assertTrue(sample.violation(lasso, solution) < STATIONARY);
  }

  /** Least squares with its conjugate off by this much; with NaN it has none. */
  private record Squares(double slip) implements Loss, LossFunction {
    @Override
    public String name() {
      return "squares";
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
      new SquaredLoss().evaluate(rows);
    }

    @Override
    public boolean conjugate(LossBlock rows, double[] out) {
      Arrays.setAll(
          out, i -> rows.derivatives()[i] * (rows.derivatives()[i] / 2 + rows.targets()[i]) + slip);
      return !Double.isNaN(slip);
    }
  }

  @Test
  void theLassoNeedsTheLossesConjugateAndTheElasticNetDoesNot() {
    Sample sample = Sample.draw("squared", 100, 8, 1, random);
    LinearLoss bare = sample.linearLoss(new Squares(Double.NaN));
    SeparablePenalty lasso = penalties(sample).get(0);
    LinearObjective.Solution solution = bare.penalised(lasso).minimize(AUTO, Options.defaults());
    assertTrue(bare.penalised(lasso).obstacle().orElseThrow().contains("conjugate"));
    assertTrue(solution.result().gapBound().isEmpty());
    assertTrue(solution.result().message().contains("no certificate"), solution.result().message());
    assertTrue(sample.violation(lasso, solution) < STATIONARY);
    assertTrue(
        bare.penalised(lasso.withRidge(0.01))
                .minimize(AUTO, TIGHT)
                .result()
                .gapBound()
                .orElseThrow()
            <= 1e-10);
  }

  @Test
  void aConjugateThatIsTooSmallIsRefused() {
    Sample sample = Sample.draw("squared", 100, 8, 1, random);
    PenalisedObjective objective =
        sample.linearLoss(new Squares(-1e-3)).penalised(penalties(sample).get(0));
    InputException refusal =
        assertThrows(InputException.class, () -> objective.minimize(AUTO, TIGHT));
    assertTrue(refusal.getMessage().contains("too small"), refusal.getMessage());
  }

  @Test
  void freeColumnsThatAreOnlyNearlyCollinearGetNoCertificate() {
    Sample sample = Sample.draw("squared", 100, 8, 1, random);
    Arrays.stream(sample.rows()).forEach(row -> row[2] = 0.1 * row[3] + 0.7 * row[0]);
    Result result =
        sample.linearLoss().penalised(penalties(sample).get(3)).minimize(AUTO, TIGHT).result();
    assertTrue(result.gapBound().isEmpty(), result.message());
    assertTrue(result.message().contains("no certificate"), result.message());
  }
}
