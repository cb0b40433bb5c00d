package org.ugm.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Random;
import java.util.function.DoubleBinaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.ugm.api.Arguments;
import org.ugm.api.Backend;
import org.ugm.api.Curvature;
import org.ugm.api.InputException;
import org.ugm.api.Loss;
import org.ugm.api.LossFunction;
import org.ugm.api.Objective;
import org.ugm.api.Options;
import org.ugm.api.Oracle;
import org.ugm.api.Status;
import org.ugm.core.Ugm;
import org.ugm.core.linalg.Vectors;

/** Losses that offer the least that they can, held against the same function as a plain lambda. */
class OutsideLossTest {
  private static final int ROWS = 700;
  private static final int COLUMNS = 9;
  private static final double LAMBDA = 0.003;

  @TempDir Path folder;

  /** A sum over the scores of one function of the score and the sign or number that it is for. */
  private record Bare(
      String name, Target target, Link link, DoubleBinaryOperator value, DoubleBinaryOperator slope)
      implements Loss {
    double label(double target, int k) {
      return target() == Target.CLASSES ? (target == k ? 1 : -1) : target;
    }

    @Override
    public LossFunction function(Arguments arguments) {
      return rows -> {
        for (int i = 0; i < rows.size(); i++) {
          rows.values()[i] = 0;
          for (int k = 0; k < rows.width(); k++) {
            double y = label(rows.targets()[i], k);
            rows.values()[i] += value.applyAsDouble(rows.scores(k)[i], y);
            rows.derivatives(k)[i] = slope.applyAsDouble(rows.scores(k)[i], y);
          }
        }
      };
    }
  }

  private static Bare loss(String name) {
    DoubleBinaryOperator hinge = (s, y) -> Math.pow(Math.max(0, 1 - y * s), 2);
    DoubleBinaryOperator hingeSlope = (s, y) -> -2 * y * Math.max(0, 1 - y * s);
    return switch (name) {
      case "hinge" ->
          new Bare(name, Loss.Target.TWO_CLASSES, Loss.Link.IDENTITY, hinge, hingeSlope);
      case "hinges" -> new Bare(name, Loss.Target.CLASSES, Loss.Link.IDENTITY, hinge, hingeSlope);
      // Not finite at the target zero, which is what pads a block.
      case "gamma" ->
          new Bare(
              name,
              Loss.Target.NUMBER,
              Loss.Link.LOG,
              (s, y) -> s - Math.log(y) + y * Math.exp(-s),
              (s, y) -> 1 - y * Math.exp(-s));
      default ->
          new Bare(
              name,
              Loss.Target.NUMBER,
              Loss.Link.IDENTITY,
              (s, y) -> Math.hypot(1, s - y),
              (s, y) -> (s - y) / Math.hypot(1, s - y));
    };
  }

  private record Data(double[][] rows, double[] labels, double[] weights) {
    static Data draw(Bare loss, double density) {
      Random random = new Random(1);
      double[][] rows = new double[ROWS][COLUMNS];
      double[] labels = new double[ROWS];
      for (int i = 0; i < ROWS; i++) {
        Arrays.setAll(rows[i], j -> random.nextDouble() < density ? 1 + random.nextGaussian() : 0);
        double signal = rows[i][0] - rows[i][1] + random.nextGaussian();
        labels[i] =
            switch (loss.target()) {
              case TWO_CLASSES -> signal > 0.5 ? 1 : -1;
              case CLASSES -> signal > 1 ? 2 : signal > 0 ? 1 : 0;
              case NUMBER -> Math.exp(signal / 2);
            };
      }
      return new Data(rows, labels, random.ints(ROWS, 0, 3).asDoubleStream().toArray());
    }

    Dataset dataset() {
      return Dataset.of(rows, labels).withWeights(weights);
    }

    /** Each score's weights, followed by its intercept. */
    double objective(Bare loss, boolean intercept, double[] x, double[] gradient) {
      double total = Arrays.stream(weights).sum();
      double value = 0;
      for (int at = 0, k = 0; at < x.length; at += COLUMNS + 1, k++) {
        for (int i = 0; i < ROWS; i++) {
          double score = intercept ? x[at + COLUMNS] : 0;
          for (int j = 0; j < COLUMNS; j++) {
            score += rows[i][j] * x[at + j];
          }
          double y = loss.label(labels[i], k);
          double residual = weights[i] / total * loss.slope().applyAsDouble(score, y);
          value += weights[i] / total * loss.value().applyAsDouble(score, y);
          for (int j = 0; j < COLUMNS; j++) {
            gradient[at + j] += residual * rows[i][j];
          }
          gradient[at + COLUMNS] += intercept ? residual : 0;
        }
        for (int j = 0; j < COLUMNS; j++) {
          value += LAMBDA / 2 * x[at + j] * x[at + j];
          gradient[at + j] += LAMBDA * x[at + j];
        }
      }
      return value;
    }
  }

  @ParameterizedTest
  @CsvSource({
    "hinge,1,true",
    "hinge,0.2,false",
    "hinges,1,true",
    "hinges,0.2,true",
    "gamma,1,true",
    "gamma,0.2,false",
    "robust,0.2,true"
  })
  void aBareLossIsFittedByNewtonStepsAndCertified(String name, double density, boolean intercept) {
    Bare loss = loss(name);
    Data data = Data.draw(loss, density);
    Fit fit =
        Trainer.defaults()
            .withLoss(loss, Map.of())
            .withLambda(LAMBDA)
            .withIntercept(intercept)
            .withOptions(
                Options.defaults().withSolver("auto", Map.of("step", "newton")).withTolerance(1e-7))
            .fit(data.dataset());
    double[] saved =
        IntStream.range(0, fit.model().intercepts().length)
            .boxed()
            .flatMapToDouble(
                k ->
                    DoubleStream.concat(
                        Arrays.stream(fit.model().weights()[k]),
                        DoubleStream.of(fit.model().intercepts()[k])))
            .toArray();
    double value = data.objective(loss, intercept, saved, new double[saved.length]);
    double minimum =
        Ugm.minimize((x, g) -> data.objective(loss, intercept, x, g), new double[saved.length])
            .value();
    assertThat(fit.result().status()).as(fit.result().message()).isEqualTo(Status.CONVERGED);
    assertThat(fit.result().iterations()).isLessThan(12);
    assertThat(fit.result().value()).isCloseTo(value, within(1e-13));
    assertThat(value - minimum).isBetween(-1e-13, fit.result().gapBound().orElseThrow() + 1e-13);
  }

  @ParameterizedTest
  @CsvSource({"hinge,margin", "hinges,margin", "gamma,log-linear", "robust,linear"})
  void itsModelIsCrossValidatedSavedAndApplied(String name, String kind) {
    Data data = Data.draw(loss(name), 1);
    Fit fit =
        Trainer.defaults()
            .withLoss(loss(name), Map.of())
            .withCrossValidation(3, 1)
            .fit(data.dataset());
    assertThat(fit.candidates().get(0).loss()).isGreaterThan(fit.candidates().get(8).loss());
    fit.model().save(folder.resolve("model.json"));
    Model model = Model.load(folder.resolve("model.json"));
    double[] row = data.rows()[0];
    double score = model.intercepts()[0] + Vectors.dot(model.weights()[0], row);
    Prediction prediction = model.predict(row);
    assertThat(model.kind()).isEqualTo(kind);
    assertThat(model.provenance()).containsEntry("loss", name);
    assertThat(prediction.scores()[0]).isCloseTo(score, within(1e-12));
    assertThatThrownBy(prediction::probabilities).hasMessageContaining("no probabilities");
    if (model.isRegression()) {
      assertThat(prediction.value())
          .isCloseTo(name.equals("gamma") ? Math.exp(score) : score, within(1e-12));
    } else {
      assertThat(fit.training().accuracy().orElseThrow()).isGreaterThan(0.6);
    }
  }

  @Test
  void aWrongDerivativeGetsAnErrorAndNoCertificate() {
    Bare right = loss("robust");
    Bare wrong =
        new Bare("slip", right.target(), right.link(), right.value(), (s, y) -> Math.tanh(s - y));
    assertThatThrownBy(
            () -> Trainer.defaults().withLoss(wrong, Map.of()).fit(Data.draw(right, 1).dataset()))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("slip", "derivative is wrong");
  }

  private static Bare regression(DoubleBinaryOperator value, DoubleBinaryOperator slope) {
    return new Bare("own", Loss.Target.NUMBER, Loss.Link.IDENTITY, value, slope);
  }

  private static Bare huber(double slopeFactor) {
    return regression(
        (s, y) -> Math.abs(s - y) <= 1 ? (s - y) * (s - y) / 2 : Math.abs(s - y) - 0.5,
        (s, y) -> slopeFactor * Math.max(-1, Math.min(1, s - y)));
  }

  /** Fits targets that are made from a row's index and a signal of about unit size. */
  private static Fit fit(Trainer trainer, DoubleBinaryOperator target) {
    Data data = Data.draw(loss("robust"), 1);
    double[] targets = new double[ROWS];
    Arrays.setAll(targets, i -> target.applyAsDouble(i, Math.log(data.labels()[i])));
    return trainer.fit(Dataset.of(data.rows(), targets));
  }

  private static Trainer with(Loss loss) {
    return Trainer.defaults().withLoss(loss, Map.of());
  }

  @Test
  void aWrongDerivativeShowsBesideLargeTargets() {
    assertThatThrownBy(() -> fit(with(huber(0.5)), (i, signal) -> 1e6 + signal))
        .hasMessageContaining("derivative is wrong");
  }

  @Test
  void aLossThatIsFlatFarFromItsTargetIsNotConvex() {
    Bare tukey =
        regression(
            (s, y) -> 1 - Math.pow(Math.max(0, 1 - (s - y) * (s - y) / 400), 3),
            (s, y) -> 6 * (s - y) / 400 * Math.pow(Math.max(0, 1 - (s - y) * (s - y) / 400), 2));
    assertThatThrownBy(() -> fit(with(tukey), (i, signal) -> (i % 5 == 0 ? 0 : 100) + signal))
        .hasMessageContaining("not convex");
  }

  private record Faulty(String name, Target target, LossFunction evaluation) implements Loss {
    @Override
    public LossFunction function(Arguments arguments) {
      return evaluation;
    }
  }

  @ParameterizedTest
  @CsvSource({
    "skip,unwritten",
    "overwrite,overwrites",
    "throw,threw java.lang.ArithmeticException",
    "overflow,not finite"
  })
  void aSlipInALossIsNamed(String slip, String message) {
    LossFunction function =
        rows -> {
          for (int i = slip.equals("skip") ? 1 : 0; i < rows.size(); i++) {
            double residual = rows.scores()[i] - rows.targets()[i];
            rows.values()[i] =
                slip.equals("overflow") ? Math.cosh(1e9 * residual) : residual * residual;
            rows.derivatives()[i] = 2 * residual;
            rows.scores()[i] += slip.equals("overwrite") ? 1e-9 : 0;
          }
          if (slip.equals("throw")) {
            throw new ArithmeticException();
          }
        };
    assertThatThrownBy(
            () -> fit(with(new Faulty(slip, Loss.Target.NUMBER, function)), (i, signal) -> signal))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(slip, message);
  }

  @Test
  void interceptsAreNotCertifiedWhereScoresPullTogether() {
    LossFunction function =
        rows -> {
          for (int i = 0; i < rows.size(); i++) {
            double sum = rows.scores(0)[i] + rows.scores(1)[i] + rows.scores(2)[i];
            rows.values()[i] = sum * sum;
            for (int k = 0; k < rows.width(); k++) {
              double residual = rows.scores(k)[i] - (rows.targets()[i] == k ? 1 : 0);
              rows.values()[i] += residual * residual;
              rows.derivatives(k)[i] = 2 * (residual + sum);
            }
          }
        };
    Trainer trainer = with(new Faulty("coupled", Loss.Target.CLASSES, function));
    Dataset data = Data.draw(loss("hinges"), 1).dataset();
    assertThatThrownBy(() -> trainer.fit(data)).hasMessageContaining("cannot be certified");
    assertThat(trainer.withIntercept(false).fit(data).result().status())
        .isEqualTo(Status.CONVERGED);
  }

  @Test
  void ugmAdaptiveStartsWhereTheCurvatureExplodesWithinAUnitStep() {
    Bare exponential =
        new Bare(
            "exp",
            Loss.Target.TWO_CLASSES,
            Loss.Link.IDENTITY,
            (s, y) -> Math.exp(-y * s),
            (s, y) -> -y * Math.exp(-y * s));
    Data data = Data.draw(exponential, 1);
    Arrays.stream(data.rows()).forEach(row -> Vectors.scale(40, row, row));
    Trainer trainer =
        with(exponential).withLambda(1).withOptions(Options.defaults().withSolver("ugm-adaptive"));
    assertThat(trainer.fit(data.dataset()).result().status()).isEqualTo(Status.CONVERGED);
  }

  @Test
  void cancellationInAValueIsNotTakenForASlip() {
    Bare pseudoHuber =
        regression(
            (s, y) -> 1e6 * (Math.sqrt(1 + (s - y) * (s - y) / 1e6) - 1),
            (s, y) -> (s - y) / Math.sqrt(1 + (s - y) * (s - y) / 1e6));
    assertThat(fit(with(pseudoHuber), (i, signal) -> signal).result().status())
        .isEqualTo(Status.CONVERGED);
  }

  @Test
  void anInterceptOnAFlatStretchIsCertified() {
    Trainer trainer = with(huber(1)).withOptions(Options.defaults().withTolerance(1e-5));
    assertThat(fit(trainer, (i, signal) -> 1e6 * signal).result().status())
        .isEqualTo(Status.CONVERGED);
  }

  @ParameterizedTest
  @CsvSource({"1e-6", "1e5"})
  void theDefaultToleranceFollowsTheUnitsOfTheTargets(double unit) {
    Trainer trainer = Trainer.defaults().withLoss("squared");
    Fit fit = fit(trainer, (i, signal) -> unit * signal);
    assertThat(fit.result().status()).isEqualTo(Status.CONVERGED);
    assertThat(fit.model().weights()[0][0] / unit)
        .isCloseTo(fit(trainer, (i, signal) -> signal).model().weights()[0][0], within(1e-6));
  }

  @Test
  void aToleranceThatIsSetIsAbsolute() {
    Trainer trainer =
        Trainer.defaults().withLoss("squared").withOptions(Options.defaults().withTolerance(1e-8));
    assertThat(fit(trainer, (i, signal) -> 1e-7 * signal).result().iterations()).isZero();
  }

  @Test
  void scoresThatAreNotASoftmaxAreNotReadAsOne() {
    Bare hinges = loss("hinges");
    Bare odds =
        new Bare("odds", Loss.Target.CLASSES, Loss.Link.LOG, hinges.value(), hinges.slope());
    assertThatThrownBy(() -> with(odds).fit(Data.draw(hinges, 1).dataset()))
        .hasMessageContaining("ignoresCommonShift");
  }

  @Test
  void aNewtonStepFactorsOnTheBackEndOfTheRun() {
    Dataset sparse = Data.draw(loss("hinge"), 0.2).dataset();
    Objective objective = Trainer.defaults().objective(sparse);
    try (Oracle oracle = objective.open(Options.defaults().withBackend(Backend.ND4J))) {
      Curvature curvature = oracle.curvature(oracle.newPoint(COLUMNS)).orElseThrow();
      assertThat(curvature.factorization(COLUMNS).orElseThrow().getClass().getSimpleName())
          .startsWith("Nd4j");
    }
  }

  @Test
  void regressionMatchesItsClosedFormAndIsMeasured() {
    double[][] rows = {{1}, {2}, {3}, {4}};
    Fit fit =
        Trainer.defaults()
            .withLoss("squared")
            .withLambda(0.25)
            .fit(Dataset.of(rows, new double[] {1, 3, 2, 6}));
    // The covariance is 1.75 and the variance 1.25.
    double slope = 1.75 / 1.5;
    double squaredError = 3.5 - 2 * slope * 1.75 + slope * slope * 1.25;
    assertThat(fit.model().predict(new double[] {0}).value())
        .isCloseTo(3 - 2.5 * slope, within(1e-6));
    assertThat(fit.training().rmse().orElseThrow())
        .isCloseTo(Math.sqrt(squaredError), within(1e-6));
    assertThat(fit.training().rSquared().orElseThrow())
        .isCloseTo(1 - squaredError / 3.5, within(1e-6));
    assertThat(fit.training().accuracy()).isEmpty();
  }

  @Test
  void aTrainersObjectiveHasTheMinimumOfItsFit() {
    Dataset data = Data.draw(loss("hinge"), 1).dataset();
    Trainer trainer = Trainer.defaults().withLambda(LAMBDA);
    assertThat(Ugm.minimize(trainer.objective(data), Options.defaults().withSolver("fgm")).value())
        .isCloseTo(trainer.fit(data).result().value(), within(1e-8));
  }
}
