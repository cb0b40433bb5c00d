package org.ugm.spark.engine;

import java.io.Serializable;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.function.Function;
import org.apache.spark.storage.StorageLevel;
import org.ugm.api.InputException;
import org.ugm.api.Options;
import org.ugm.core.linalg.Vectors;
import org.ugm.data.table.IndexedEncoding;
import org.ugm.data.table.Spread;
import org.ugm.problems.model.Coefficients;
import org.ugm.problems.model.Tally;
import org.ugm.problems.sums.ConfiguredLoss;
import org.ugm.problems.sums.Examples;
import org.ugm.problems.sums.LocalExamples;
import org.ugm.problems.sums.RowSums;
import org.ugm.problems.sums.Shape;

/** Examples cached on Spark's executors, as one matrix for each partition that is not empty. */
public final class SparkExamples implements Examples, AutoCloseable {
  private final JavaRDD<Partition> partitions;
  private final Summary summary;

  /**
   * What one job learns of the rows as it caches them.
   *
   * @param shape their size
   * @param greatestLabel the greatest class index
   * @param squaredWeights the sum of the squared weights
   */
  public record Summary(Shape shape, int greatestLabel, double squaredWeights)
      implements Serializable {
    static Summary of(LocalExamples rows) {
      double greatest = 0;
      double squares = 0;
      for (int block = 0; block < rows.matrix().blocks(); block++) {
        for (double label : rows.labels(block)) {
          greatest = Math.max(greatest, label);
        }
        squares += Vectors.dot(rows.weights(block), rows.weights(block));
      }
      return new Summary(rows.shape(), (int) greatest, squares);
    }

    Summary plus(Summary other) {
      if (shape.columns() != other.shape.columns()) {
        throw new InputException(
            "the feature vectors have different sizes, "
                + shape.columns()
                + " and "
                + other.shape.columns());
      }
      return new Summary(
          shape.plus(other.shape),
          Math.max(greatestLabel, other.greatestLabel),
          squaredWeights + other.squaredWeights);
    }
  }

  /** Caches the rows; each partition holds one element, or none. */
  public SparkExamples(JavaRDD<LocalExamples> rows) {
    partitions = rows.map(Partition::new).persist(StorageLevel.MEMORY_AND_DISK());
    Summary found = null;
    try {
      found =
          partitions.map(partition -> Summary.of(partition.rows)).collect().stream()
              .reduce(Summary::plus)
              .orElseThrow(() -> new InputException("the data is empty"));
      summary = found;
    } finally {
      if (found == null) {
        partitions.unpersist(false);
      }
    }
  }

  public Summary summary() {
    return summary;
  }

  /** The weighted deviation of each feature. */
  public double[] scales() {
    JavaRDD<Spread> spreads =
        partitions.map(partition -> Spread.of(partition.rows.matrix(), partition.rows::weight));
    return spreads.collect().stream().reduce(Spread::plus).orElseThrow().scales();
  }

  /** A second cached copy, encoded, with each row's weight multiplied by its class's factor. */
  public SparkExamples transformed(IndexedEncoding encoding, double[] classFactors) {
    Function<Partition, LocalExamples> transform =
        partition ->
            new LocalExamples(
                encoding.encode(partition.rows.matrix()),
                partition.rows::label,
                row -> partition.rows.weight(row) * classFactors[(int) partition.rows.label(row)]);
    return new SparkExamples(partitions.map(transform));
  }

  Tally tally(Coefficients coefficients) {
    return partitions
        .map(
            partition ->
                Tally.of(
                    partition.rows, coefficients, row -> true, Options.defaults().withThreads(1)))
        .treeReduce(Tally::plus);
  }

  @Override
  public Shape shape() {
    return summary.shape();
  }

  @Override
  public RowSums open(ConfiguredLoss loss, Options options) {
    return new SparkSums(partitions, loss, options.backend());
  }

  @Override
  public void close() {
    partitions.unpersist(false);
  }
}
