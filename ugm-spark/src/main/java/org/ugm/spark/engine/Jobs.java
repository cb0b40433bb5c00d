package org.ugm.spark.engine;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BinaryOperator;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.apache.spark.SparkException;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaRDD;
import org.ugm.api.InputException;
import scala.Tuple2;
import scala.reflect.ClassTag;
import scala.runtime.AbstractFunction2;

/**
 * Merges one answer from each partition. Spark's own treeAggregate merges in the order in which
 * tasks finish; this keeps a fixed order, so that runs repeat to the last bit.
 */
final class Jobs {
  /** What each partition's one element is asked. */
  @FunctionalInterface
  interface Question<E, T> extends Function<E, T>, Serializable {}

  /** Joins the answer of later partitions to that of earlier ones, which it may change. */
  @FunctionalInterface
  interface Merge<T> extends BinaryOperator<T>, Serializable {}

  // Up to so many partitions, or so many numbers in all, a second stage costs more than it saves.
  private static final int FLAT_PARTITIONS = 8;
  private static final int FLAT_NUMBERS = 1 << 16;

  private record Part<T>(int partition, T answer) implements Serializable {}

  /** A class, since Spark reads a lambda's class file anew for every job, to clean its closure. */
  private static final class Task<E, T>
      extends AbstractFunction2<TaskContext, scala.collection.Iterator<E>, byte[]>
      implements Serializable {
    private static final long serialVersionUID = 1;
    private final Question<E, T> question;

    Task(Question<E, T> question) {
      this.question = question;
    }

    @Override
    public byte[] apply(TaskContext context, scala.collection.Iterator<E> elements) {
      return elements.hasNext()
          ? Portable.toBytes(new Part<>(context.partitionId(), question.apply(elements.next())))
          : new byte[0];
    }
  }

  private Jobs() {}

  /**
   * Empty if no partition has an element.
   *
   * @param numbers about how many an answer holds
   */
  static <E, T> Optional<T> reduce(
      JavaRDD<E> elements, Question<E, T> question, Merge<T> merge, long numbers) {
    int partitions = elements.getNumPartitions();
    if (partitions <= FLAT_PARTITIONS || partitions * numbers <= FLAT_NUMBERS) {
      return merged(ask(elements, question), merge).map(Part::answer);
    }
    int size = (int) Math.ceil(Math.sqrt(partitions));
    JavaRDD<byte[]> groups =
        elements
            .mapToPair(
                element -> {
                  int index = TaskContext.getPartitionId();
                  return new Tuple2<>(
                      index / size, Portable.toBytes(new Part<>(index, question.apply(element))));
                })
            .groupByKey(size)
            .map(group -> Portable.toBytes(merged(group._2(), merge).orElseThrow()));
    return merged(explained(groups::collect), merge).map(Part::answer);
  }

  /** The answers in the order of the partitions. */
  static <E, T> List<T> collect(JavaRDD<E> elements, Question<E, T> question) {
    return Jobs.<T>inOrder(ask(elements, question)).map(Part::answer).toList();
  }

  private static <E, T> List<byte[]> ask(JavaRDD<E> elements, Question<E, T> question) {
    return explained(
        () ->
            Arrays.asList(
                (byte[][])
                    elements
                        .context()
                        .runJob(
                            elements.rdd(), new Task<>(question), ClassTag.apply(byte[].class))));
  }

  private static <T> Optional<Part<T>> merged(Iterable<byte[]> parts, Merge<T> merge) {
    return Jobs.<T>inOrder(parts)
        .reduce(
            (earlier, later) ->
                new Part<>(earlier.partition(), merge.apply(earlier.answer(), later.answer())));
  }

  private static <T> Stream<Part<T>> inOrder(Iterable<byte[]> parts) {
    return StreamSupport.stream(parts.spliterator(), false)
        .filter(bytes -> bytes.length > 0)
        .map(Portable::<Part<T>>fromBytes)
        .sorted(Comparator.comparingInt(Part::partition));
  }

  /** Bad input that a task has met is reported as it is on one machine. */
  private static List<byte[]> explained(Supplier<List<byte[]>> job) {
    try {
      return job.get();
    } catch (Exception e) {
      // Scala throws checked exceptions without declaring them.
      for (Throwable cause = e;
          e instanceof SparkException && cause != null;
          cause = cause.getCause()) {
        if (cause instanceof InputException input) {
          throw new InputException(String.valueOf(input.getMessage()), e);
        }
      }
      throw e;
    }
  }
}
