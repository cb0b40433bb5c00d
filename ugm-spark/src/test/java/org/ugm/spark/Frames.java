package org.ugm.spark;

import java.util.Arrays;
import java.util.Random;
import java.util.function.BiFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.linalg.Vectors;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.StructType;

/** Small seeded frames with the columns label, features, w and offset. */
final class Frames {
  private Frames() {}

  /** The last feature is constant. */
  static Dataset<Row> classes(int count) {
    return of(
        150,
        (i, random) ->
            new double[] {
              i % count, 3 + i % count + random.nextGaussian(), 20 * random.nextGaussian(), 2
            });
  }

  /** Counts whose logarithm depends on the first feature and the offset. */
  static Dataset<Row> counts() {
    return of(
        200,
        (i, random) -> {
          double x = random.nextGaussian();
          return new double[] {
            Math.rint(Math.exp(1 + x / 2 + offset(i)) * 2 * random.nextDouble()),
            x,
            5 * random.nextGaussian(),
            x + random.nextGaussian()
          };
        });
  }

  static double[] column(Dataset<Row> frame, String name) {
    return frame.select(name).collectAsList().stream()
        .flatMapToDouble(
            row ->
                row.get(0) instanceof Vector vector
                    ? Arrays.stream(vector.toArray())
                    : DoubleStream.of(row.getDouble(0)))
        .toArray();
  }

  private static double offset(int row) {
    return row % 3 / 4.0;
  }

  private static Dataset<Row> of(int rows, BiFunction<Integer, Random, double[]> draw) {
    Random random = new Random(1);
    return LocalSpark.SESSION.createDataFrame(
        IntStream.range(0, rows)
            .mapToObj(
                i -> {
                  double[] drawn = draw.apply(i, random);
                  return RowFactory.create(
                      drawn[0],
                      Vectors.dense(Arrays.copyOfRange(drawn, 1, drawn.length)).compressed(),
                      (double) (i % 5),
                      offset(i));
                })
            .toList(),
        new StructType()
            .add("label", "double")
            .add("features", SQLDataTypes.VectorType())
            .add("w", "double")
            .add("offset", "double"));
  }
}
