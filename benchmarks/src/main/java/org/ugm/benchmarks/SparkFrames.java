package org.ugm.benchmarks;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.ml.linalg.BLAS;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.SparkSession;
import org.apache.spark.sql.types.StructType;

/** Seeded frames of a million labelled rows. */
final class SparkFrames {
  static final List<String> KINDS = List.of("dense-correlated", "dense-independent", "sparse");
  static final int ROWS = 1_000_000;
  private static final int PARTITIONS = 4;

  private SparkFrames() {}

  static SparkSession session() {
    SparkSession spark =
        SparkSession.builder()
            .master("local[*]")
            .config("spark.driver.host", "127.0.0.1")
            .config("spark.ui.enabled", false)
            .getOrCreate();
    spark.sparkContext().setLogLevel("ERROR");
    return spark;
  }

  static Dataset<Row> generate(SparkSession spark, String kind) {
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
