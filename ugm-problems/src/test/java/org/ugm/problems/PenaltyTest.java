package org.ugm.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ugm.api.Arguments;
import org.ugm.api.InputException;
import org.ugm.api.Options;
import org.ugm.api.Penalty;
import org.ugm.api.PenaltyFunction;
import org.ugm.api.Status;
import org.ugm.core.Ugm;

class PenaltyTest {
  private static final double[] TRUTH = {3, -2, 0.4, -0.1, 1};
  private static final Trainer SQUARES =
      Trainer.defaults().withLoss("squared").withOptions(Options.defaults().withTolerance(1e-12));

  @TempDir Path folder;

  /** Columns of a Hadamard matrix, so that each weight is a function of its own truth alone. */
  private static Dataset orthogonal() {
    double[][] rows = new double[8][TRUTH.length];
    double[] labels = new double[8];
    for (int i = 0; i < 8; i++) {
      labels[i] = 10 + (Integer.bitCount(i & 7) % 2 == 0 ? 0.5 : -0.5);
      for (int j = 0; j < TRUTH.length; j++) {
        rows[i][j] = Integer.bitCount(i & (j + 1)) % 2 == 0 ? 1 : -1;
        labels[i] += TRUTH[j] * rows[i][j];
      }
    }
    return Dataset.of(rows, labels);
  }

  @ParameterizedTest
  @CsvSource({
    "0.5,1,-Infinity,Infinity",
    "0.5,0.3,-Infinity,Infinity",
    "0.5,0,-Infinity,Infinity",
    "0.2,1,-1,2",
    "0.2,0.5,0.5,Infinity",
    "0,1,0,Infinity",
    "0,0,-0.05,0.05"
  })
  void anOrthogonalDesignHasAClosedForm(double lambda, double ratio, double lower, double upper) {
    double[] factors = {1, 2, 0, 1, 0.5};
    Trainer trainer =
        SQUARES
            .withLambda(lambda)
            .withL1Ratio(ratio)
            .withBounds(lower, upper)
            .withPenaltyFactors(Map.of("2", 2.0, "3", 0.0, "5", 0.5));
    double[] expected = new double[TRUTH.length];
    for (int j = 0; j < expected.length; j++) {
      double own = lambda * factors[j];
      double shrunk = Math.signum(TRUTH[j]) * Math.max(0, Math.abs(TRUTH[j]) - own * ratio);
      expected[j] = Math.max(lower, Math.min(upper, shrunk / (1 + own * (1 - ratio))));
    }
    Fit fit = trainer.fit(orthogonal());
    assertThat(fit.result().status()).isEqualTo(Status.CONVERGED);
    assertThat(fit.model().weights()[0]).containsExactly(expected, within(2e-6));
    assertThat(fit.model().nonZeros())
        .isEqualTo(Arrays.stream(expected).filter(w -> w != 0).count());
    assertThat(fit.model().intercepts()[0]).isCloseTo(10, within(1e-9));
    assertThat(Ugm.minimize(trainer.objective(orthogonal()), Options.defaults()).value())
        .isCloseTo(fit.result().value(), within(1e-8));
  }

  @Test
  void theBuiltInPluginsAreTheOptions() {
    Trainer base = SQUARES.withLambda(0.5);
    assertThat(weights(base.withPenalty("l1", Map.of())))
        .containsExactly(new double[] {2.5, -1.5, 0, 0, 0.5}, within(2e-6));
    assertThat(weights(base.withPenalty("elastic-net", Map.of("ratio", 0.3))))
        .containsExactly(weights(base.withL1Ratio(0.3)), within(4e-6));
    assertThat(weights(base.withPenalty("bounds", Map.of("lower", 0)).withUpperBound(2)))
        .containsExactly(new double[] {2, 0, 0.4, 0, 1}, within(2e-6));
  }

  private static double[] weights(Trainer trainer) {
    return trainer.fit(orthogonal()).model().weights()[0];
  }

  /** The norm of all the weights, which is a group lasso with one group, and has no conjugate. */
  private static final class Norm implements Penalty, PenaltyFunction {
    @Override
    public String name() {
      return "norm";
    }

    @Override
    public PenaltyFunction function(Arguments arguments, int features, int width) {
      return this;
    }

    @Override
    public double value(double[] x) {
      return Math.sqrt(Arrays.stream(x).map(w -> w * w).sum());
    }

    @Override
    public void prox(double[] x, double step, double[] result) {
      double kept = Math.max(0, 1 - step / value(x));
      Arrays.setAll(result, i -> kept * x[i]);
    }
  }

  @Test
  void anOutsidersPenaltyIsFittedAndSaysWhyItHasNoCertificate() {
    Trainer trainer = SQUARES.withPenalty(new Norm(), Map.of()).withLambda(1);
    Fit fit = trainer.fit(orthogonal());
    double norm = new Norm().value(TRUTH);
    assertThat(fit.model().weights()[0])
        .containsExactly(Arrays.stream(TRUTH).map(w -> w * (1 - 1 / norm)).toArray(), within(1e-6));
    assertThat(fit.lambdaMax().orElseThrow()).isCloseTo(norm, within(1e-9));
    assertThat(fit.result().gapBound()).isEmpty();
    assertThat(fit.notes()).anyMatch(note -> note.matches(".*no certificate.*conjugate.*"));
    assertThat(fit.model().provenance()).containsEntry("penalty", "norm");
    refused(() -> trainer.withLowerBound(0).fit(orthogonal()), "norm is not separable");
    refused(() -> trainer.withLambda(0).fit(orthogonal()), "needs a lambda above 0");
  }

  @Test
  void aBoundIsInTheFilesUnitsAndNeverPassedByAnUlp() {
    Random random = new Random(1);
    StringBuilder text = new StringBuilder();
    IntStream.range(0, 60).forEach(j -> text.append('x').append(j).append(','));
    text.append("y\n");
    for (int i = 0; i < 400; i++) {
      double label = 0;
      for (int j = 0; j < 60; j++) {
        double x = (1 + j / 7.0) * random.nextGaussian();
        label += (j % 2 == 0 ? 5 : -5) * x;
        text.append(x).append(',');
      }
      text.append(label).append('\n');
    }
    Model model =
        Trainer.defaults()
            .withLoss("squared")
            .withLambda(0)
            .withBounds(-0.7, 0.1)
            .fit(Dataset.read(Fixtures.write(folder, text.toString())))
            .model();
    List<Double> weights =
        ModelSummary.of(model).weights().stream().map(ModelSummary.Weight::weight).toList();
    assertThat(weights).allMatch(weight -> weight >= -0.7 && weight <= 0.1);
    assertThat(weights.stream().filter(w -> w < -0.7 + 1e-15 || w > 0.1 - 1e-15))
        .hasSizeGreaterThan(50);
    assertThat(model.provenance()).containsEntry("lower", -0.7).containsEntry("upper", 0.1);
  }

  /** The label follows "noisy" loosely and "leak" exactly; the level "rare" is always "yes". */
  private Dataset leaking(String... ignored) {
    Random random = new Random(2);
    StringBuilder text = new StringBuilder("noisy,leak,group,other,y\n");
    for (int i = 0; i < 600; i++) {
      boolean yes = i % 2 == 0;
      text.append(random.nextGaussian() + (yes ? 1 : 0))
          .append(',')
          .append((yes ? 1 : -1) * (0.01 + random.nextDouble()))
          .append(i % 200 == 0 ? ",rare" : i % 3 == 0 ? ",p" : ",q")
          .append(i % 5 == 0 ? ",u," : ",v,")
          .append(yes ? "yes\n" : "no\n");
    }
    return Dataset.read(
        Fixtures.write(folder, text.toString()),
        ReadOptions.defaults().withIgnored(List.of(ignored)));
  }

  @ParameterizedTest
  @CsvSource({"leak,are separable,leak", "group,seem partly separable,group=rare"})
  void anUnpenalisedColumnThatSeparatesNeverConverges(String column, String cause, String feature) {
    Trainer trainer = Trainer.defaults().withL1Ratio(1).withPenaltyFactors(Map.of(column, 0.0));
    Fit fit = trainer.withLambda(0.01).fit(leaking());
    assertThat(fit.result().status()).isEqualTo(Status.STOPPED);
    assertThat(fit.result().message()).contains(cause);
    assertThat(fit.notes()).anyMatch(note -> note.contains("that of '" + feature + "'"));
    assertThat(trainer.withPathLambdas(0.1, 0.01).path(leaking()).points())
        .noneMatch(point -> point.status().isSuccess());
  }

  @ParameterizedTest
  @ValueSource(strings = {"noisy", "other"})
  void anUnpenalisedColumnThatDoesNotSeparateIsCertifiedAndKept(String column) {
    Fit fit =
        Trainer.defaults()
            .withL1Ratio(1)
            .withLambda(10)
            .withPenaltyFactors(Map.of(column, 0.0))
            .fit(leaking());
    assertThat(fit.result().status()).isEqualTo(Status.CONVERGED);
    assertThat(fit.result().gapBound()).isPresent();
    assertThat(ModelSummary.of(fit.model()).weights())
        .allMatch(weight -> weight.weight() == 0 || weight.feature().startsWith(column));
    assertThat(fit.notes()).anyMatch(note -> note.contains("every penalised weight is zero"));
  }

  @Test
  void withLambdaZeroOnlyABoundInTheWayGivesSeparableClassesAMinimum() {
    Trainer free = Trainer.defaults().withLambda(0);
    Dataset data = leaking("group");
    assertThat(free.withL1Ratio(1).fit(data).result().status()).isEqualTo(Status.STOPPED);
    assertThat(free.withLowerBound(0).fit(data).result().status()).isEqualTo(Status.STOPPED);
    assertThat(free.withUpperBound(3).fit(data).result().status()).isEqualTo(Status.CONVERGED);
    assertThat(free.withLowerBound(0).fit(leaking("leak")).result().message())
        .contains("partly separable");
    assertThat(free.withLowerBound(0).fit(leaking("leak", "group")).result().status())
        .isEqualTo(Status.CONVERGED);
  }

  @ParameterizedTest
  @CsvSource({"0,STOPPED", "1,CONVERGED"})
  void aLevelWithoutACountHasNoBestRate(int count, Status expected) {
    Dataset data =
        Dataset.read(
            Fixtures.write(
                folder, "g,x,y\n" + "a,1,2\na,2,5\nb,1,0\nb,3,0\n".repeat(5) + "b,2," + count));
    Trainer trainer = Trainer.defaults().withLoss("poisson");
    assertThat(trainer.withLambda(0).fit(data).result().status()).isEqualTo(expected);
    assertThat(trainer.withPenaltyFactors(Map.of("g", 0.0)).fit(data).result().status())
        .isEqualTo(expected);
  }

  @Test
  void aRatioOfZeroIsPlainRidge() {
    Model plain = Trainer.defaults().fit(leaking()).model();
    Model zero = Trainer.defaults().withL1Ratio(0).fit(leaking()).model();
    assertThat(Fixtures.coefficients(zero)).containsExactly(Fixtures.coefficients(plain));
    assertThat(zero.provenance().keySet()).isEqualTo(plain.provenance().keySet());
  }

  @Test
  void theCatalogueTakesARatio() {
    Path file = Fixtures.write(folder, Fixtures.libsvm(1, 100, 8, 2, 0.7));
    Fit fit =
        Trainer.defaults()
            .withIntercept(false)
            .withL1Ratio(0.8)
            .withLambda(0.05)
            .fit(Dataset.read(file));
    Map<String, ?> parameters = Map.of("data", file, "l1-ratio", 0.8, "lambda", 0.05);
    assertThat(Ugm.minimize(Fixtures.problem("logistic", parameters), Options.defaults()).value())
        .isCloseTo(fit.result().value(), within(1e-8));
    refused(() -> Fixtures.problem("softmax", Map.of("l1-ratio", 1, "kappa", 10)), "give lambda");
  }

  @Test
  void badSettingsAreNamed() {
    Trainer base = Trainer.defaults();
    Dataset data = leaking("leak");
    refused(() -> base.withL1Ratio(1.5), "in [0, 1], not 1.5");
    refused(() -> base.withL1Ratio(Double.NaN), "not NaN");
    refused(() -> base.withUpperBound(0).withLowerBound(1), "crossed");
    refused(() -> base.withLowerBound(Double.NaN), "allow no number");
    refused(() -> base.withPenalty("bounds", Map.of("lower", 1, "upper", 0)), "crossed");
    refused(
        () -> base.withPenalty("bounds", Map.of("lower", 1)).withUpperBound(0).fit(data),
        "noisy are crossed");
    refused(() -> base.withL1Ratio(1).withPenalty("l1", Map.of()), "not both");
    refused(() -> base.withPenalty("l1", Map.of()).withL1Ratio(1), "not both");
    refused(() -> base.withRule(LambdaRule.MINIMUM).fit(data), "cross-validation");
    refused(() -> base.withPenaltyFactors(Map.of("noisy", -1.0)), "'noisy' must be");
    refused(() -> base.withPenaltyFactors(Map.of("nosy", 1.0)).fit(data), "unknown column 'nosy'");
    refused(() -> base.withPenaltyFactors(Map.of("leak", 1.0)).fit(data), "is not a feature");
    refused(() -> base.withPenaltyFactors(Map.of("y", 1.0)).fit(data), "is the label");
    refused(() -> base.withPenaltyFactors(new double[2]).fit(data), "3 columns, not 2");
    refused(() -> SQUARES.withPenaltyFactors(Map.of("0", 1.0)).fit(orthogonal()), "from 1 to 5");
    refused(() -> base.withPathLambdas(1, 0), "not 0.0");
    refused(() -> base.withPathGrid(10, 1), "(0, 1)");
  }

  private static void refused(ThrowingCallable call, String words) {
    assertThatThrownBy(call).isInstanceOf(InputException.class).hasMessageContaining(words);
  }
}
