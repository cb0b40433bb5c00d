package org.ugm.spark.engine;

import java.util.List;
import java.util.Optional;
import org.apache.spark.SerializableWritable;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.storage.StorageLevel;
import org.ugm.problems.sums.LocalExamples;

/** Partitions that the first job to use them leaves on the executors, in memory or on disk. */
final class CachedPartitions implements AutoCloseable {
  private final JavaRDD<SerializableWritable<Portable<Partition>>> stored;

  CachedPartitions(JavaRDD<Partition> partitions) {
    this(partitions, StorageLevel.MEMORY_AND_DISK());
  }

  private CachedPartitions(JavaRDD<Partition> partitions, StorageLevel level) {
    stored = partitions.map(Portable::wrap);
    if (level.isValid()) {
      stored.persist(level);
    }
  }

  /** Other rows in the same partitions, cached in their turn. */
  CachedPartitions map(Jobs.Question<Partition, LocalExamples> change) {
    return new CachedPartitions(changed(change));
  }

  /** The same, but made anew for each job. */
  CachedPartitions view(Jobs.Question<Partition, LocalExamples> change) {
    return new CachedPartitions(changed(change), StorageLevel.NONE());
  }

  private JavaRDD<Partition> changed(Jobs.Question<Partition, LocalExamples> change) {
    return stored.map(Portable::unwrap).map(partition -> partition.with(change.apply(partition)));
  }

  <T> Optional<T> reduce(Jobs.Question<Partition, T> question, Jobs.Merge<T> merge, long numbers) {
    return Jobs.reduce(stored, wrapped -> question.apply(Portable.unwrap(wrapped)), merge, numbers);
  }

  <T> List<T> collect(Jobs.Question<Partition, T> question) {
    return Jobs.collect(stored, wrapped -> question.apply(Portable.unwrap(wrapped)));
  }

  int count() {
    return stored.getNumPartitions();
  }

  JavaSparkContext context() {
    return JavaSparkContext.fromSparkContext(stored.context());
  }

  @Override
  public void close() {
    stored.unpersist(false);
  }
}
