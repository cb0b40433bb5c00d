package org.ugm.spark.engine;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.ugm.api.InputException;
import org.ugm.api.Point;
import org.ugm.core.linalg.Matrix;
import org.ugm.core.linalg.MatrixBuilder;
import org.ugm.core.linalg.Row;
import org.ugm.data.table.LabelledRows;
import org.ugm.problems.fit.Cluster;
import org.ugm.problems.fit.TrainingData;
import org.ugm.problems.sums.Examples;
import org.ugm.problems.sums.LocalExamples;

/** Gives the command line and the built-in problems a Spark context, or uses the running one. */
public final class SparkCluster implements Cluster {
  @Override
  public TrainingData readLibsvm(Path file, String master, int partitions) {
    SparkLibsvm.requireReadable(file);
    return new SparkLibsvm(connect(master), file, partitions);
  }

  @Override
  public Examples distribute(LocalExamples rows, String master, int partitions) {
    JavaSparkContext spark = connect(master);
    int count = partitions > 0 ? partitions : spark.defaultParallelism();
    long size = rows.shape().rows();
    // Rows inside a parallelized collection would travel with every task of every job.
    List<Broadcast<LocalExamples>> slices =
        IntStream.range(0, count)
            .mapToObj(
                i ->
                    spark.broadcast(
                        slice(rows, (int) (size * i / count), (int) (size * (i + 1) / count))))
            .toList();
    return new SparkExamples(
        spark
            .parallelize(slices, count)
            .map(Broadcast::value)
            .filter(slice -> slice.shape().rows() > 0));
  }

  private static LocalExamples slice(LocalExamples rows, int from, int to) {
    MatrixBuilder builder = new MatrixBuilder();
    Row row = new Row();
    for (int i = from; i < to; i++) {
      rows.matrix().copyRow(i, row);
      builder.add(row);
    }
    return new LocalExamples(
        builder.build(rows.shape().columns(), 0),
        i -> rows.label(from + i),
        i -> rows.weight(from + i));
  }

  private static JavaSparkContext connect(String master) {
    SparkConf conf =
        new SparkConf()
            .setMaster(master)
            .setIfMissing("spark.app.name", "ugm")
            .setIfMissing("spark.ui.enabled", "false")
            .setIfMissing("spark.ui.showConsoleProgress", "false");
    if (master.matches("local.*|spark://(localhost|127\\.0\\.0\\.1):.*")) {
      conf.setIfMissing("spark.driver.host", "127.0.0.1");
    }
    if (!master.matches("local(\\[.*)?")) {
      conf.setIfMissing("spark.jars", ownJars());
    }
    try {
      return JavaSparkContext.fromSparkContext(SparkContext.getOrCreate(conf));
    } catch (Exception e) {
      // Scala throws checked exceptions without declaring them.
      throw new InputException(
          "cannot start Spark on '"
              + master
              + "': "
              + String.valueOf(e.getMessage()).lines().findFirst().orElse(""),
          e);
    }
  }

  /** The jars that tasks load classes from. */
  private static String ownJars() {
    return String.join(
        ",",
        Jars.of(
            Point.class,
            Matrix.class,
            LabelledRows.class,
            LocalExamples.class,
            SparkCluster.class,
            ch.randelshofer.fastdoubleparser.JavaDoubleParser.class));
  }
}
