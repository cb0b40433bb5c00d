package org.ugm.problems.objective;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import org.junit.jupiter.api.Test;
import org.ugm.api.Options;
import org.ugm.api.Result;
import org.ugm.api.Status;
import org.ugm.core.Plugins;
import org.ugm.core.Ugm;
import org.ugm.core.linalg.Matrix;
import org.ugm.problems.penalty.ElasticNet;
import org.ugm.problems.sums.ColumnExamples;
import org.ugm.problems.sums.ConfiguredLoss;
import org.ugm.problems.sums.Examples;
import org.ugm.problems.sums.LocalExamples;
import org.ugm.problems.sums.RemoteRows;
import org.ugm.problems.sums.RowSums;
import org.ugm.problems.sums.Shape;

/** The estimates and prices of a cluster, on rows that only pretend to be on one. */
class RemoteEstimatesTest {
  private static final int SEEDS = Integer.getInteger("ugm.seeds", 150);
  private static final List<String> LOSSES =
      List.of("logistic", "softmax", "squared", "huber", "poisson");

  /** Its guesses of the columns and the labels are poor ones. */
  private record Pretended(Examples rows) implements Examples {
    @Override
    public Shape shape() {
      return rows.shape();
    }

    @Override
    public RowSums open(ConfiguredLoss loss, Options options) {
      return rows.open(loss, options);
    }

    @Override
    public ColumnExamples byColumns() {
      ColumnExamples columns = rows.byColumns();
      return new ColumnExamples(new Pretended(columns.examples()), columns.profile());
    }

    @Override
    public LocalExamples sample(int count) {
      return rows.sample(count);
    }

    @Override
    public Optional<RemoteRows> remote() {
      return Optional.of(
          new RemoteRows(
              1,
              new double[shape().columns()],
              DoubleStream.generate(() -> 1).limit(shape().columns()).toArray(),
              sample(shape().columns() * 10)));
    }
  }

  private static LocalExamples draw(Random random, ConfiguredLoss loss) {
    int columns = 1 + random.nextInt(12);
    double[] scales = random.doubles(columns).map(u -> Math.pow(10, 3 * u - 1.5)).toArray();
    double shift = random.nextBoolean() ? 0 : 5 * random.nextDouble();
    double signal = 3 * random.nextDouble();
    double[] labels = new double[40 + random.nextInt(200)];
    Matrix matrix =
        Matrix.dense(
            labels.length,
            columns,
            (row, out) -> {
              double cause = random.nextGaussian();
              for (int j = 0; j < columns; j++) {
                out[j] = scales[j] * (shift + cause * (j % 2) + random.nextGaussian());
              }
              double score = signal * cause + random.nextGaussian() - 1;
              int classes = Math.max(2, loss.width());
              labels[row] =
                  switch (loss.plugin().name()) {
                    case "poisson" -> Math.rint(Math.exp(score / 2));
                    case "squared", "huber" -> 10 * score;
                    default ->
                        row < classes ? row : Math.max(0, Math.min(classes - 1, Math.ceil(score)));
                  };
            });
    return new LocalExamples(matrix, row -> labels[row], row -> 1 + row % 3);
  }

  private static Result fit(Examples rows, ConfiguredLoss loss, double lambda, double l1Ratio) {
    LinearLoss data = new LinearLoss(rows, loss, true);
    int dimension = rows.shape().columns() * loss.width();
    return Ugm.minimize(
        l1Ratio == 0
            ? data.penalised(lambda)
            : data.penalised(ElasticNet.of(l1Ratio, dimension).times(lambda)),
        Options.defaults().withThreads(1));
  }

  @Test
  void withoutACertificateItConvergesOnlyAtTheMinimum() {
    for (int seed = 0; seed < SEEDS / 3; seed++) {
      ConfiguredLoss loss =
          new ConfiguredLoss(Plugins.installed().loss(LOSSES.get(2 + seed % 3)), Map.of(), 0);
      LocalExamples rows = draw(new Random(new SplittableRandom(seed).nextLong()), loss);
      Result remote = fit(new Pretended(rows), loss, 0, 0);
      assertThat(remote.status()).as("seed %d", seed).isEqualTo(Status.CONVERGED);
      assertThat(remote.value())
          .as("seed %d", seed)
          .isCloseTo(fit(rows, loss, 1e-16, 0).value(), within(1e-9));
    }
  }

  @Test
  void autoCertifiesTheMinimumOfOneMachine() {
    for (int seed = 0; seed < SEEDS; seed++) {
      Random random = new Random(new SplittableRandom(seed).nextLong());
      ConfiguredLoss loss =
          new ConfiguredLoss(
              Plugins.installed().loss(LOSSES.get(seed % LOSSES.size())),
              Map.of(),
              3 + random.nextInt(4));
      LocalExamples rows = draw(random, loss);
      double lambda = Math.pow(10, -1 - 4 * random.nextDouble());
      double l1Ratio = random.nextInt(3) / 2.0;
      Result local = fit(rows, loss, lambda, l1Ratio);
      Result remote = fit(new Pretended(rows), loss, lambda, l1Ratio);
      assertThat(remote.status())
          .as("seed %d: %s", seed, remote.message())
          .isIn(Status.CONVERGED, local.status());
      assertThat(remote.value() - local.value())
          .as("seed %d", seed)
          .isBetween(-local.gapBound().orElseThrow(), remote.gapBound().orElseThrow());
    }
  }
}
