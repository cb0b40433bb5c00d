package org.ugm.spark.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.StreamSupport;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.io.Text;
import org.apache.hadoop.mapred.FileSplit;
import org.apache.spark.Partitioner;
import org.apache.spark.TaskContext;
import org.apache.spark.api.java.JavaHadoopRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.ugm.data.read.LibsvmLines;
import org.ugm.data.read.SparseRows;
import org.ugm.data.table.DataFiles;
import org.ugm.problems.sums.LocalExamples;
import scala.Tuple2;

/**
 * LIBSVM files as the executors read them, with the same parser as on one machine. Each partition
 * gets a run of consecutive rows, so that a row's number is the same as there.
 */
final class LibsvmText {
  private final HadoopFiles files;
  private final JavaRDD<Split> splits;
  private final List<LibsvmSummary> summaries;
  // The rows before each split, and then all of them.
  private final long[] starts;
  private final int partitions;

  /** A stretch of one file, to be read once. Each line comes with a line end. */
  private record Split(String file, Iterator<Tuple2<LongWritable, Text>> records)
      implements Iterator<byte[]> {
    @Override
    public boolean hasNext() {
      try {
        return records.hasNext();
      } catch (Exception e) {
        // Scala throws checked exceptions without declaring them.
        throw HadoopFiles.unreadable(file, e);
      }
    }

    @Override
    public byte[] next() {
      Text line = records.next()._2();
      byte[] bytes = Arrays.copyOf(line.getBytes(), line.getLength() + 1);
      bytes[line.getLength()] = '\n';
      return bytes;
    }
  }

  /** Equal runs of rows. */
  private static final class Runs extends Partitioner {
    private static final long serialVersionUID = 1;
    private final long length;
    private final int count;

    Runs(long rows, int count) {
      length = (rows + count - 1) / count;
      this.count = count;
    }

    @Override
    public int numPartitions() {
      return count;
    }

    @Override
    public int getPartition(Object row) {
      return (int) ((Long) row / length);
    }
  }

  /**
   * Reads all the text once, and refuses its first fault. With 0 partitions there is one for each
   * split, or core.
   */
  LibsvmText(JavaSparkContext spark, HadoopFiles files, int wanted) {
    this.files = files;
    int least = wanted > 0 ? wanted : spark.defaultParallelism();
    splits =
        ((JavaHadoopRDD<LongWritable, Text>)
                spark.hadoopRDD(
                    files.job(), TextLines.class, LongWritable.class, Text.class, least))
            .mapPartitionsWithInputSplit(
                (split, records) ->
                    List.of(new Split(((FileSplit) split).getPath().toString(), records))
                        .iterator(),
                false);
    summaries = Jobs.collect(splits, split -> new LibsvmSummary(split.file(), split));
    starts = new long[summaries.size() + 1];
    for (int i = 0; i < summaries.size(); i++) {
      LibsvmSummary summary = summaries.get(i);
      if (summary.fault != null) {
        throw summary.fault.locate(files.nameOf(summary.file), linesBefore(i) + summary.lines);
      }
      starts[i + 1] = starts[i] + summary.rows;
    }
    partitions = wanted > 0 ? wanted : Math.max(least, summaries.size());
  }

  long rows() {
    return starts[summaries.size()];
  }

  int firstIndex() {
    return summaries.stream().mapToInt(summary -> summary.firstIndex).min().orElseThrow();
  }

  int columns() {
    return summaries.stream().mapToInt(summary -> summary.greatestIndex).max().orElseThrow()
        + 1
        - firstIndex();
  }

  /** In ascending order; only some, if they are too many to be classes. */
  double[] distinctLabels() {
    return summaries.stream()
        .flatMap(summary -> summary.labels.stream())
        .mapToDouble(Double::doubleValue)
        .sorted()
        .distinct()
        .toArray();
  }

  List<String> notes() {
    List<String> notes =
        new ArrayList<>(
            DataFiles.libsvmNotes(
                firstIndex(), summaries.stream().mapToLong(summary -> summary.unlabelled).sum()));
    if (files.count() > 1) {
      notes.add(
          files.count()
              + " files are read as one, as they are listed and else in the order of their names");
    }
    return notes;
  }

  /**
   * The rows, with each label's index among these classes, or with the label itself if there are
   * none.
   */
  JavaRDD<Partition> parse(double[] classes) {
    int first = firstIndex();
    int last = first + columns() - 1;
    long[] before = starts;
    if (partitions == summaries.size()) {
      return splits.flatMap(
          split -> parse(split, before[TaskContext.getPartitionId()], classes, first, last));
    }
    Runs runs = new Runs(rows(), partitions);
    return splits
        .flatMapToPair(split -> numbered(split, before[TaskContext.getPartitionId()]))
        .repartitionAndSortWithinPartitions(runs)
        .values()
        .mapPartitions(
            text -> parse(text, TaskContext.getPartitionId() * runs.length, classes, first, last));
  }

  /** The file and line of a row. It reads that row's split again. */
  String place(long row) {
    int index =
        IntStream.range(0, summaries.size())
            .filter(i -> row < starts[i + 1])
            .findFirst()
            .orElseThrow();
    long rank = row - starts[index];
    long line =
        Jobs.collect(
                splits, split -> TaskContext.getPartitionId() == index ? lineOf(split, rank) : 0L)
            .get(index);
    return files.nameOf(summaries.get(index).file) + ", line " + (linesBefore(index) + line);
  }

  private long linesBefore(int split) {
    long lines = 0;
    for (int i = split - 1;
        i >= 0 && summaries.get(i).file.equals(summaries.get(split).file);
        i--) {
      lines += summaries.get(i).lines;
    }
    return lines;
  }

  private static long lineOf(Iterator<byte[]> text, long rank) {
    long lines = 0;
    for (long rows = 0; rows <= rank && text.hasNext(); lines++) {
      rows += isLabelled(text.next()) ? 1 : 0;
    }
    return lines;
  }

  private static boolean isLabelled(byte[] bytes) {
    LibsvmLines line = new LibsvmLines(bytes, bytes.length);
    return line.next() && !Double.isNaN(line.label());
  }

  private static Iterator<Tuple2<Long, byte[]>> numbered(Iterator<byte[]> text, long firstRow) {
    long[] next = {firstRow};
    Iterable<byte[]> lines = () -> text;
    return StreamSupport.stream(lines.spliterator(), false)
        .filter(LibsvmText::isLabelled)
        .map(bytes -> new Tuple2<>(next[0]++, bytes))
        .iterator();
  }

  private static Iterator<Partition> parse(
      Iterator<byte[]> text, long firstRow, double[] classes, int first, int last) {
    SparseRows rows = new SparseRows();
    text.forEachRemaining(
        bytes -> {
          LibsvmLines line = new LibsvmLines(bytes, bytes.length);
          if (line.next()) {
            rows.add(line.label(), line.row());
          }
        });
    double[] labels = rows.labels();
    if (labels.length == 0) {
      return Collections.emptyIterator();
    }
    LocalExamples examples =
        new LocalExamples(
            rows.build(first, last),
            i -> classes.length == 0 ? labels[i] : Arrays.binarySearch(classes, labels[i] + 0.0),
            i -> 1);
    return List.of(new Partition(examples, firstRow)).iterator();
  }
}
