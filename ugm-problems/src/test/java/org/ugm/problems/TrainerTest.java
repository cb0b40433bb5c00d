package org.ugm.problems;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.ugm.api.Options;
import org.ugm.api.Result;
import org.ugm.api.Status;

class TrainerTest {
  private static final double[][] ROWS = {{1, 0}, {0, 2}, {3, 1}, {0, 0}, {-1, 4}, {2, 2}};
  private static final double[] LABELS = {0, 1, 0, 1, 1, 1};
  private static final Trainer TIGHT =
      Trainer.defaults().withOptions(Options.defaults().withTolerance(1e-18));

  @TempDir Path folder;

  private static double[] fit(Trainer trainer, Dataset data) {
    return Fixtures.coefficients(trainer.fit(data).model());
  }

  @Test
  void filesArraysAndSparseRowsAgree() {
    double[] expected = fit(TIGHT, Dataset.of(ROWS, LABELS));
    assertThat(
            fit(
                TIGHT,
                Dataset.read(
                    Fixtures.write(folder, "0 1:1\n1 2:2\n0 1:3 2:1\n1\n1 1:-1 2:4\n1 1:2 2:2\n"))))
        .containsExactly(expected);
    assertThat(
            fit(
                TIGHT,
                Dataset.ofSparse(
                    2,
                    new int[][] {{0}, {1}, {1, 0}, {}, {0, 1}, {0, 1}},
                    new double[][] {{1}, {2}, {1, 3}, {}, {-1, 4}, {2, 2}},
                    LABELS)))
        .containsExactly(expected);
    assertThat(fit(TIGHT, Dataset.of(ROWS, new String[] {"a", "b", "a", "b", "b", "b"})))
        .containsExactly(expected);
    assertThatThrownBy(() -> Dataset.of(new double[][] {{1}, {Double.NaN}}, new int[] {0, 1}))
        .hasMessageContaining("row 1, column 0");
  }

  @Test
  void aWeightOfTwoIsTheRowTwice() {
    double[][] twice =
        Stream.concat(Arrays.stream(ROWS), Stream.<double[]>of(ROWS[0], ROWS[2]))
            .toArray(double[][]::new);
    Dataset doubled = Dataset.of(twice, new double[] {0, 1, 0, 1, 1, 1, 0, 0});
    Trainer scaling = TIGHT.withStandardize(true);
    assertThat(
            fit(
                scaling,
                Dataset.of(ROWS, LABELS).withWeights(Fixtures.write(folder, "2\n1\n2\n1\n1\n1\n"))))
        .containsExactly(fit(scaling, doubled), within(1e-7));
    assertThat(fit(TIGHT.withClassWeights(Map.of("0", 2.0)), Dataset.of(ROWS, LABELS)))
        .containsExactly(fit(TIGHT, doubled), within(1e-7));
    assertThat(fit(TIGHT.withLambda(0.1).withBalancedClasses(), Dataset.of(ROWS, LABELS)))
        .containsExactly(fit(TIGHT.withLambda(0.1), doubled), within(1e-7));
  }

  @ParameterizedTest
  @ValueSource(strings = {"fgm", "tm", "ugm-3", "ugm-adaptive"})
  void anySolverCertifiesTheSameOptimumWithAnIntercept(String solver) {
    Dataset data = Dataset.read(Fixtures.write(folder, Fixtures.libsvm(1, 100, 6, 3, 0.7)));
    Result result =
        Trainer.defaults().withOptions(Options.defaults().withSolver(solver)).fit(data).result();
    assertThat(result.status()).isEqualTo(Status.CONVERGED);
    assertThat(result.value() - TIGHT.fit(data).result().value())
        .isBetween(-1e-15, result.gapBound().orElseThrow());
  }

  @Test
  void balancedDataConvergesAtOnce() {
    Result result =
        Trainer.defaults()
            .fit(Dataset.of(new double[][] {{1}, {1}, {-1}, {-1}}, new int[] {0, 1, 0, 1}))
            .result();
    assertThat(result)
        .extracting(Result::status, Result::iterations)
        .containsExactly(Status.CONVERGED, 0);
  }

  @ParameterizedTest
  @CsvSource({"2,1e3,0", "2,1e6,0", "3,1e4,0", "2,1,1e6", "3,10,1e5", "2,1e-6,0"})
  void unscaledFeaturesConverge(int classes, double scale, double offset) {
    Random random = new Random(1);
    double[][] rows =
        IntStream.range(0, 200)
            .mapToObj(
                i ->
                    new double[] {
                      offset + scale * (i % classes + 0.1 * random.nextGaussian()),
                      random.nextGaussian()
                    })
            .toArray(double[][]::new);
    Fit fit =
        Trainer.defaults()
            .fit(Dataset.of(rows, IntStream.range(0, 200).map(i -> i % classes).toArray()));
    assertThat(fit.result().status()).as(fit.result().message()).isEqualTo(Status.CONVERGED);
    assertThat(Arrays.stream(fit.model().predict(new double[] {1e9, -1e9}).probabilities()).sum())
        .isCloseTo(1, within(1e-12));
  }

  @Test
  void crossValidationPenalisesNoiseMoreThanSignal() {
    Random random = new Random(1);
    double[][] rows =
        Stream.generate(() -> random.doubles(15, -1, 1).toArray())
            .limit(120)
            .toArray(double[][]::new);
    Trainer trainer = Trainer.defaults().withCrossValidation(4, 7);
    Dataset noise = Dataset.of(rows, random.ints(120, 0, 2).toArray());
    Fit signal =
        trainer.fit(
            Dataset.of(rows, Arrays.stream(rows).mapToInt(row -> row[0] > 0 ? 1 : 0).toArray()));
    assertThat(trainer.fit(noise).lambda()).isGreaterThan(100 * signal.lambda());
    assertThat(trainer.fit(noise).candidates())
        .isEqualTo(trainer.fit(noise).candidates())
        .isNotEqualTo(trainer.withCrossValidation(4, 8).fit(noise).candidates());
  }

  @Test
  void crossValidationFitsThePreprocessingInsideEachFold() {
    List<String> lines = List.of("1,u,a", "NA,v,b", "90,w,a", "4,u,b", "5,v,a", "-6,u,b", "2,u,a");
    // With one fold for each row the folds are known, so each can be fitted by hand.
    Fit.Candidate candidate =
        TIGHT
            .withCrossValidation(lines.size(), 1)
            .fit(Dataset.read(Fixtures.write(folder, "x,t,y\n" + String.join("\n", lines))))
            .candidates()
            .get(8);
    double byHand =
        lines.stream()
            .mapToDouble(
                held -> {
                  Path rest =
                      Fixtures.write(
                          folder,
                          "x,t,y\n"
                              + lines.stream()
                                  .filter(line -> !line.equals(held))
                                  .collect(Collectors.joining("\n")));
                  return TIGHT
                      .withLambda(candidate.lambda())
                      .fit(Dataset.read(rest))
                      .model()
                      .evaluate(Fixtures.write(folder, "x,t,y\n" + held))
                      .logLoss()
                      .orElseThrow();
                })
            .average()
            .orElseThrow();
    assertThat(candidate.logLoss()).isCloseTo(byHand, within(1e-6));
  }

  @Test
  void concurrentFitsAndPredictionsShareNoState() throws Exception {
    Dataset data = Dataset.read(Fixtures.write(folder, Fixtures.libsvm(1, 1500, 40, 3, 1)));
    Model shared = Trainer.defaults().fit(data).model();
    double[] row = new Random(1).doubles(40).toArray();
    Callable<Boolean> task =
        () ->
            Arrays.equals(
                Trainer.defaults().fit(data).model().predict(row).probabilities(),
                shared.predict(row).probabilities());
    ExecutorService pool = Executors.newFixedThreadPool(6);
    try {
      for (Future<Boolean> same : pool.invokeAll(Collections.nCopies(12, task))) {
        assertThat(same.get()).isTrue();
      }
    } finally {
      pool.shutdown();
    }
  }

  @Test
  void aSmallModelPredictsAWiderFile() {
    Evaluation evaluation =
        Trainer.defaults()
            .fit(Dataset.read(Fixtures.data("a1a")))
            .model()
            .evaluate(Fixtures.data("a9a.t"));
    assertThat(evaluation.rows()).isEqualTo(16281);
    assertThat(evaluation.accuracy().orElseThrow()).isBetween(0.83, 0.86);
  }
}
