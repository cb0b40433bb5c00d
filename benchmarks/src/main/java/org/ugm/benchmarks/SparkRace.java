package org.ugm.benchmarks;

import java.io.IOException;
import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.concurrent.TimeoutException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.ml.classification.LogisticRegression;
import org.apache.spark.ml.classification.LogisticRegressionModel;
import org.apache.spark.ml.linalg.BLAS;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.scheduler.SparkListener;
import org.apache.spark.scheduler.SparkListenerJobStart;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;
import org.ugm.spark.UgmLogisticRegression;
import org.ugm.spark.UgmLogisticRegressionModel;

/** UGM's estimator against MLlib's in one session, on the same cached frame, to a gap of 1e-8. */
public final class SparkRace {
  private static final int ROWS = 1_000_000;
  private static final int PARTITIONS = 4;
  private static final double LAMBDA = 1.0 / ROWS;
  private static final double GAP = 1e-8;

  private final SparkSession spark;
  private final AtomicInteger jobs = new AtomicInteger();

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

  /** Prints a line for each data set: name, intercept, then seconds and passes for each side. */
  public static void main(String[] arguments) throws IOException, TimeoutException {
    try (SparkSession spark =
        SparkSession.builder()
            .master("local[*]")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.ui.enabled", false)
            .getOrCreate()) {
      spark.sparkContext().setLogLevel("ERROR");
      SparkRace race = new SparkRace(spark);
      for (String kind : List.of("dense-correlated", "dense-independent", "sparse")) {
        Dataset<Row> frame = race.generate(kind).cache();
        race.run(kind, frame, false);
        race.run(kind, frame, true);
        frame.unpersist(true);
      }
    }
  }

  private void run(String kind, Dataset<Row> frame, boolean intercept) throws TimeoutException {
    UgmLogisticRegression ours =
        new UgmLogisticRegression()
            .setRegParam(LAMBDA)
            .setFitIntercept(intercept)
            .setStandardization(false)
            .setMaxIter(1000);
    double target = value(frame, ours.setTol(1e-12).fit(frame)) + GAP;
    long start = System.nanoTime();
    UgmLogisticRegressionModel model = ours.setTol(GAP).fit(frame);
    double ourSeconds = (System.nanoTime() - start) / 1e9;
    // MLlib gets exactly the iterations that it needs, read off its history in a longer run.
    LogisticRegression peer =
        new LogisticRegression()
            .setRegParam(LAMBDA)
            .setFitIntercept(intercept)
            .setStandardization(false)
            .setTol(1e-12)
            .setMaxIter(1000);
    double[] history = peer.fit(frame).summary().objectiveHistory();
    peer.setMaxIter(
        IntStream.range(0, history.length)
            .filter(k -> history[k] <= target)
            .findFirst()
            .orElse(history.length));
    spark.sparkContext().listenerBus().waitUntilEmpty();
    jobs.set(0);
    start = System.nanoTime();
    LogisticRegressionModel theirs = peer.fit(frame);
    double theirSeconds = (System.nanoTime() - start) / 1e9;
    spark.sparkContext().listenerBus().waitUntilEmpty();
    int theirPasses = jobs.get();
    // Outside the solver we read the data to cache it; with an intercept, for the
    // means and its value too.
    long ourPasses = model.result().orElseThrow().work().passes() + (intercept ? 3 : 1);
    System.out.println(
        "race "
            + kind
            + " "
            + intercept
            + " "
            + ourSeconds
            + " "
            + ourPasses
            + " "
            + (value(frame, model) <= target)
            + " "
            + theirSeconds
            + " "
            + theirPasses
            + " "
            + (value(frame, theirs.coefficients(), theirs.intercept()) <= target));
  }

  private static double value(Dataset<Row> frame, UgmLogisticRegressionModel model) {
    return value(frame, model.coefficients(), model.intercept());
  }

  /** The judge, which shares no code with either side's objective. */
  private static double value(Dataset<Row> frame, Vector weights, double intercept) {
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
    return loss / ROWS + LAMBDA / 2 * BLAS.dot(weights, weights);
  }

  private Dataset<Row> generate(String kind) {
    List<Integer> seeds = IntStream.range(0, PARTITIONS).boxed().toList();
    return spark.createDataFrame(
        JavaSparkContext.fromSparkContext(spark.sparkContext())
            .parallelize(seeds, PARTITIONS)
            .flatMap(
                seed -> {
                  SplittableRandom random = new SplittableRandom(seed);
                  Vector truth =
                      Vectors.dense(
                          new SplittableRandom(-1)
                              .doubles(kind.equals("sparse") ? 10_000 : 100, -0.4, 0.4)
                              .toArray());
                  return Stream.generate(
                          () -> {
                            Vector features =
                                kind.equals("sparse")
                                    ? oneHot(random)
                                    : gaussian(random, kind.equals("dense-correlated") ? 0.9 : 0);
                            return RowFactory.create(
                                random.nextDouble()
                                        < 1 / (1 + Math.exp(0.5 - BLAS.dot(features, truth)))
                                    ? 1.0
                                    : 0.0,
                                features);
                          })
                      .limit(ROWS / PARTITIONS)
                      .iterator();
                }),
        new StructType().add("label", "double").add("features", SQLDataTypes.VectorType()));
  }

  /** Neighbouring features have this correlation. */
  private static Vector gaussian(SplittableRandom random, double correlation) {
    double[] values = new double[100];
    Arrays.setAll(
        values,
        j ->
            j == 0
                ? random.nextGaussian()
                : correlation * values[j - 1]
                    + Math.sqrt(1 - correlation * correlation) * random.nextGaussian());
    return Vectors.dense(values);
  }

  /** Twenty categorical fields of 500 levels, some of them far commoner than others. */
  private static Vector oneHot(SplittableRandom random) {
    return Vectors.sparse(
        10_000,
        IntStream.range(0, 20)
            .map(field -> 500 * field + (int) (500 * Math.pow(random.nextDouble(), 3)))
            .toArray(),
        DoubleStream.generate(() -> 1).limit(20).toArray());
  }
}
