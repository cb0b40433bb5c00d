package org.ugm.spark.engine;

import java.io.Serializable;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.apache.spark.api.java.JavaRDD;
import org.ugm.core.linalg.Vectors;
import scala.Tuple2;

/**
 * Adds up one vector from each partition. Spark's own treeAggregate adds in the order in which
 * tasks finish; this tree keeps a fixed order, so that runs repeat to the last bit.
 */
final class TreeSum {
  // Up to so many partitions, or so many numbers in all, a second stage costs more than it saves.
  private static final int FLAT_PARTITIONS = 8;
  private static final int FLAT_NUMBERS = 1 << 14;

  private record Part(int partition, double[] vector) implements Serializable {}

  private TreeSum() {}

  static double[] of(JavaRDD<double[]> vectors, int length) {
    int partitions = vectors.getNumPartitions();
    JavaRDD<Part> parts =
        vectors.mapPartitionsWithIndex(
            (index, each) ->
                each.hasNext()
                    ? List.of(new Part(index, each.next())).iterator()
                    : Collections.<Part>emptyIterator(),
            true);
    if (partitions > FLAT_PARTITIONS && (long) partitions * length > FLAT_NUMBERS) {
      int groups = (int) Math.ceil(Math.sqrt(partitions));
      parts =
          parts
              .mapToPair(part -> new Tuple2<>(part.partition() % groups, part))
              .groupByKey(groups)
              .map(group -> new Part(group._1(), add(group._2(), length)));
    }
    return add(parts.collect(), length);
  }

  private static double[] add(Iterable<Part> parts, int length) {
    Map<Integer, double[]> ordered = new TreeMap<>();
    parts.forEach(part -> ordered.put(part.partition(), part.vector()));
    double[] sum = new double[length];
    ordered.values().forEach(vector -> Vectors.axpy(1, vector, sum));
    return sum;
  }
}
