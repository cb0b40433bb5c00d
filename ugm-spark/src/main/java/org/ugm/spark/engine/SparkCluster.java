package org.ugm.spark.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.SerializableWritable;
import org.apache.spark.SparkConf;
import org.apache.spark.SparkContext;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.ugm.api.InputException;
import org.ugm.api.Point;
import org.ugm.core.linalg.Matrix;
import org.ugm.data.table.LabelledRows;
import org.ugm.problems.fit.Cluster;
import org.ugm.problems.sums.Examples;
import org.ugm.problems.sums.LocalExamples;

/** Gives the command line and the built-in problems a Spark context, or uses the running one. */
public final class SparkCluster implements Cluster {
  @Override
  public RemoteData readLibsvm(String location, String master, int partitions) {
    HadoopFiles.requireNoStream(location);
    return new SparkLibsvm(connect(master), location, partitions);
  }

  @Override
  public Examples distribute(LocalExamples rows, String master, int partitions) {
    JavaSparkContext spark = connect(master);
    int count = partitions > 0 ? partitions : spark.defaultParallelism();
    long size = rows.shape().rows();
    // Rows inside a parallelized collection would travel with every task of every job.
    List<Broadcast<SerializableWritable<Portable<LocalExamples>>>> slices = new ArrayList<>();
    for (int i = 0; i < count; i++) {
      int from = (int) (size * i / count);
      int to = (int) (size * (i + 1) / count);
      slices.add(spark.broadcast(Portable.wrap(rows.select(to - from, row -> from + row))));
    }
    return SparkExamples.of(
        spark
            .parallelize(IntStream.range(0, count).boxed().toList(), count)
            .map(i -> Portable.unwrap(slices.get(i).value()))
            .filter(slice -> slice.shape().rows() > 0),
        false);
  }

  private static JavaSparkContext connect(String master) {
    SparkConf conf = new SparkConf().setMaster(master);
    SparkDefaults.read(System.getenv()).forEach(conf::setIfMissing);
    conf.setIfMissing("spark.app.name", "ugm")
        .setIfMissing("spark.ui.enabled", "false")
        .setIfMissing("spark.ui.showConsoleProgress", "false");
    if (master.matches("local.*|spark://(localhost|127\\.0\\.0\\.1):.*")) {
      conf.setIfMissing("spark.driver.host", "127.0.0.1");
    }
    if (!master.matches("local(\\[.*)?")) {
      String theirs = conf.get("spark.jars", "");
      conf.set("spark.jars", ownJars() + (theirs.isBlank() ? "" : "," + theirs));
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
