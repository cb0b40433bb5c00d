package org.ugm.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Random;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.ugm.api.Arguments;
import org.ugm.api.Options;
import org.ugm.api.Penalty;
import org.ugm.api.PenaltyFunction;
import org.ugm.api.Result;
import org.ugm.api.SeparablePenalty;
import org.ugm.api.Status;

/** Data on which a default that suits most files would mislead. */
class HardChoicesTest {
  private static final int ROWS = 120;

  private final Random random = new Random(1);
  private final double[][] rows =
      Stream.generate(() -> new double[] {random.nextGaussian(), random.nextGaussian()})
          .limit(ROWS)
          .toArray(double[][]::new);

  private double[] labels(ToDoubleFunction<double[]> label) {
    return Arrays.stream(rows).mapToDouble(label).toArray();
  }

  @Test
  void anElasticNetsPathOutlastsItsRidgeWhenLabelsAreLarge() {
    Dataset data = Dataset.of(rows, labels(row -> 1e6 * (row[0] + 0.01 * random.nextGaussian())));
    Fit fit =
        Trainer.defaults().withLoss("squared").withL1Ratio(0.5).withCrossValidation(3, 1).fit(data);
    assertThat(fit.model().weights()[0][0]).isCloseTo(1e6, within(2e4));
  }

  @Test
  void aFreeColumnThatExplainsNearlyAllDoesNotHideTheRest() {
    Dataset data =
        Dataset.of(rows, labels(row -> 1e5 * row[0] + row[1] + 0.1 * random.nextGaussian()));
    Fit fit =
        Trainer.defaults()
            .withLoss("squared")
            .withL1Ratio(1)
            .withLambda(0.01)
            .withPenaltyFactors(new double[] {0, 1})
            .fit(data);
    assertThat(fit.model().weights()[0][1]).isCloseTo(1, within(0.05));
    assertThat(fit.result().status()).isEqualTo(Status.CONVERGED);
  }

  @Test
  void oneFarRowInAFreeColumnIsNoSeparation() {
    double[] labels = labels(row -> row[0] + random.nextGaussian() > 0 ? 1 : 0);
    rows[0][0] = 9999;
    labels[0] = 1;
    Fit fit =
        Trainer.defaults().withPenaltyFactors(new double[] {0, 1}).fit(Dataset.of(rows, labels));
    assertThat(fit.result().status()).isEqualTo(Status.CONVERGED);
    assertThat(fit.notes()).noneMatch(note -> note.contains("separable"));
  }

  @Test
  void labelsWhoseSquaresVanishAreRefused() {
    Dataset data = Dataset.of(rows, labels(row -> 1e-170 * row[0]));
    assertThatThrownBy(() -> Trainer.defaults().withLoss("squared").fit(data))
        .hasMessageContaining("rescale");
  }

  @Test
  void aConjugateThatIsAlwaysZeroCertifiesNothing() {
    SeparablePenalty lasso = SeparablePenalty.zero(2).withL1(1);
    class Faulty implements Penalty, PenaltyFunction {
      @Override
      public String name() {
        return "faulty";
      }

      @Override
      public PenaltyFunction function(Arguments arguments, int features, int width) {
        return this;
      }

      @Override
      public double value(double[] x) {
        return lasso.value(x);
      }

      @Override
      public void prox(double[] x, double step, double[] result) {
        lasso.prox(x, step, result);
      }

      @Override
      public OptionalDouble conjugate(double[] slopes) {
        return OptionalDouble.of(0);
      }
    }

    Trainer trainer = Trainer.defaults().withLoss("squared").withPenalty(new Faulty(), Map.of());
    assertThatThrownBy(() -> trainer.fit(Dataset.of(rows, labels(row -> row[0]))))
        .hasMessageContaining("conjugate is too small");
  }

  @Test
  void aGrossOutlierDoesNotLoosenHubersTolerance() {
    double[] labels = labels(row -> 3 * row[0]);
    labels[0] = 1e13;
    Fit fit = Trainer.defaults().withLoss("huber").withLambda(1e-3).fit(Dataset.of(rows, labels));
    assertThat(fit.model().weights()[0][0]).isCloseTo(3, within(0.1));
  }

  @Test
  void anOffsetThatClassifiesEveryRowDoesNotMakeThemSeparable() {
    double[] labels = labels(row -> random.nextInt(2));
    Dataset data =
        Dataset.of(rows, labels)
            .withOffsets(Arrays.stream(labels).map(label -> 2 * label - 1).toArray());
    assertThat(Trainer.defaults().withLambda(0).fit(data).result().status())
        .isEqualTo(Status.CONVERGED);
    Trainer free =
        Trainer.defaults().withL1Ratio(1).withLambda(0.01).withPenaltyFactors(new double[] {0, 1});
    assertThat(free.fit(data).result().status()).isEqualTo(Status.CONVERGED);
  }

  @Test
  void foldsThatRanOutOfIterationsChooseNoConvergedModel() {
    Dataset data = Dataset.of(rows, labels(row -> row[0] + random.nextGaussian() > 0 ? 1 : 0));
    Fit fit =
        Trainer.defaults()
            .withL1Ratio(1)
            .withCrossValidation(3, 1)
            .withOptions(Options.defaults().withMaxIterations(0))
            .fit(data);
    assertThat(fit.result().status()).isEqualTo(Status.MAX_ITERATIONS);
  }

  @Test
  void heldOutLossesThatAllOverflowChooseNoConvergedModel() {
    double[] counts = labels(row -> Math.floor(Math.exp(row[0] + 1)));
    rows[0][0] = 1e6;
    Fit fit =
        Trainer.defaults()
            .withLoss("poisson")
            .withL1Ratio(1)
            .withPathLambdas(0.1, 0.01)
            .withCrossValidation(3, 1)
            .fit(Dataset.of(rows, counts));
    assertThat(fit.result().status()).isEqualTo(Status.STOPPED);
  }

  @Test
  void aPluginSeesTheSameFeaturesInEveryFold(@TempDir Path folder) throws IOException {
    Path file = folder.resolve("rare.csv");
    Files.writeString(file, "kind,x,y\nrare,0,1\n" + "a,1,0\nb,2,1\na,3,1\nb,1,0\n".repeat(5));
    Set<Integer> widths = new HashSet<>();
    Penalty spy =
        new Penalty() {
          @Override
          public String name() {
            return "spy";
          }

          @Override
          public PenaltyFunction function(Arguments arguments, int features, int width) {
            widths.add(features);
            return SeparablePenalty.zero(features * width).withL1(1);
          }
        };
    Trainer.defaults()
        .withPenalty(spy, Map.of())
        .withCrossValidation(3, 1)
        .fit(Dataset.read(file, "y"));
    assertThat(widths).containsExactly(4);
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-170, 1e-8, 1e155})
  void aFreeColumnOfAnySizeIsFittedOrNotCalledConverged(double size) {
    double[] labels = labels(row -> 2 * row[0] + random.nextGaussian() > 0 ? 1 : 0);
    Trainer trainer =
        Trainer.defaults()
            .withL1Ratio(1)
            .withLambda(0.01)
            .withPenaltyFactors(new double[] {0, 1})
            .withOptions(Options.defaults().withMaxIterations(100));
    double least = trainer.fit(Dataset.of(rows, labels)).result().value();
    Arrays.stream(rows).forEach(row -> row[0] *= size);
    Result result = trainer.fit(Dataset.of(rows, labels)).result();
    assertThat(result.status().isSuccess()).isEqualTo(result.value() < least + 1e-8);
  }
}
