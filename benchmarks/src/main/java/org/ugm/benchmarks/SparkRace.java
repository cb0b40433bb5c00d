package org.ugm.benchmarks;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.ml.classification.LogisticRegression;
import org.apache.spark.ml.classification.LogisticRegressionModel;
import org.apache.spark.ml.linalg.BLAS;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerJobStart;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.ugm.api.Result;
import org.ugm.spark.UgmLogisticRegression;
import org.ugm.spark.UgmLogisticRegressionModel;

/** UGM's estimator against MLlib's in one session, on the same cached frame, to a gap of 1e-8. */
public final class SparkRace {
  private static final double GAP = 1e-8;
  private static final int FITS = 3;
  private static final int MOST_ITERATIONS = 300;
  private static final List<Task> TASKS =
      List.of(
          new Task("ridge", false, 1.0 / SparkFrames.ROWS, 0),
          new Task("ridge+intercept", true, 1.0 / SparkFrames.ROWS, 0),
          new Task("elastic-net+intercept", true, 1e-4, 0.5));

  private final SparkSession spark;
  private final AtomicInteger jobs = new AtomicInteger();

  private record Task(String name, boolean intercept, double lambda, double l1Ratio) {}

  private record Timed<M>(M model, double seconds, int jobs) {}

  private SparkRace(SparkSession spark) {
    this.spark = spark;
    spark
        .sparkContext()
        .addSparkListener(
            new SparkListener() {
              @Override
              public void onJobStart(SparkListenerJobStart start) {
                jobs.incrementAndGet();
              }
            });
  }

  /** Prints a line for each task on each of the data sets that are named, or on all. */
  public static void main(String[] arguments) throws IOException, TimeoutException {
    try (SparkSession spark = SparkFrames.session()) {
      SparkRace race = new SparkRace(spark);
      for (String kind : arguments.length == 0 ? SparkFrames.KINDS : List.of(arguments)) {
        Dataset<Row> frame = SparkFrames.generate(spark, kind).cache();
        for (Task task : TASKS) {
          System.out.println("race " + kind + " " + task.name() + " " + race.run(frame, task));
        }
        frame.unpersist(true);
      }
    }
  }

  /**
   * Our seconds, jobs to the gap and further jobs; theirs; and whether each side reached the gap.
   */
  private String run(Dataset<Row> frame, Task task) throws TimeoutException {
    UgmLogisticRegression ours =
        new UgmLogisticRegression()
            .setRegParam(task.lambda())
            .setElasticNetParam(task.l1Ratio())
            .setFitIntercept(task.intercept())
            .setStandardization(false)
            .setMaxIter(MOST_ITERATIONS);
    double target = value(frame, task, ours.setTol(1e-11).fit(frame)) + GAP;
    Timed<UgmLogisticRegressionModel> certified = median(() -> ours.setTol(GAP).fit(frame));
    Result result = certified.model().result().orElseThrow();
    int enough = firstWithin(certified.model().summary().objectiveHistory(), target);
    // The history may hold estimates, so the judge confirms it on a fit that is stopped there.
    Timed<UgmLogisticRegressionModel> stopped;
    do {
      ours.setMaxIter(enough++);
      stopped = timed(() -> ours.fit(frame));
    } while (enough <= result.iterations() && value(frame, task, stopped.model()) > target);
    Map<String, Double> figures = stopped.model().result().orElseThrow().measurements();
    int toGap =
        stopped.jobs() - Objects.requireNonNull(figures.get("jobs for certificates")).intValue();

    // MLlib gets exactly the iterations that it needs, read off its history in a longer run.
    LogisticRegression peer =
        new LogisticRegression()
            .setRegParam(task.lambda())
            .setElasticNetParam(task.l1Ratio())
            .setFitIntercept(task.intercept())
            .setStandardization(false)
            .setTol(1e-12)
            .setMaxIter(MOST_ITERATIONS);
    peer.setMaxIter(firstWithin(peer.fit(frame).summary().objectiveHistory(), target));
    Timed<LogisticRegressionModel> theirs = median(() -> peer.fit(frame));
    return Stream.of(
            certified.seconds(),
            toGap,
            certified.jobs() - toGap,
            result.status().isSuccess() && value(frame, task, certified.model()) <= target,
            theirs.seconds(),
            theirs.jobs(),
            value(frame, task, theirs.model().coefficients(), theirs.model().intercept()) <= target)
        .map(String::valueOf)
        .collect(Collectors.joining(" "));
  }

  private static int firstWithin(double[] history, double target) {
    return IntStream.range(0, history.length)
        .filter(k -> history[k] <= target)
        .findFirst()
        .orElse(history.length - 1);
  }

  private <M> Timed<M> median(Supplier<M> fit) throws TimeoutException {
    List<Timed<M>> fits = new ArrayList<>();
    while (fits.size() < FITS) {
      fits.add(timed(fit));
    }
    fits.sort(Comparator.comparingDouble(Timed::seconds));
    return fits.get(FITS / 2);
  }

  private <M> Timed<M> timed(Supplier<M> fit) throws TimeoutException {
    spark.sparkContext().listenerBus().waitUntilEmpty();
    jobs.set(0);
    long start = System.nanoTime();
    M model = fit.get();
    double seconds = (System.nanoTime() - start) / 1e9;
    spark.sparkContext().listenerBus().waitUntilEmpty();
    return new Timed<>(model, seconds, jobs.get());
  }

  private static double value(Dataset<Row> frame, Task task, UgmLogisticRegressionModel model) {
    return value(frame, task, model.coefficients(), model.intercept());
  }

  /** The judge, which shares no code with either side's objective. */
  private static double value(Dataset<Row> frame, Task task, Vector weights, double intercept) {
    double loss =
        frame
            .toJavaRDD()
            .mapToDouble(
                row ->
                    Math.log1p(
                        Math.exp(
                            (1 - 2 * row.getDouble(0))
                                * (BLAS.dot((Vector) row.get(1), weights) + intercept))))
            .sum();
    double penalty =
        task.l1Ratio() * Vectors.norm(weights, 1)
            + (1 - task.l1Ratio()) / 2 * BLAS.dot(weights, weights);
    return loss / SparkFrames.ROWS + task.lambda() * penalty;
  }
}
