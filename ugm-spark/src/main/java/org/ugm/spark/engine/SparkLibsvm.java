package org.ugm.spark.engine;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.SplittableRandom;
import org.apache.hadoop.io.LongWritable;
import org.apache.hadoop.mapred.FileInputFormat;
import org.apache.hadoop.mapred.JobConf;
import org.apache.hadoop.mapred.TextInputFormat;
import org.apache.spark.HashPartitioner;
import org.apache.spark.api.java.JavaPairRDD;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.api.java.JavaSparkContext;
import org.ugm.api.InputException;
import org.ugm.api.Options;
import org.ugm.core.linalg.Limits;
import org.ugm.data.read.Format;
import org.ugm.data.read.LibsvmLines;
import org.ugm.data.read.Source;
import org.ugm.data.read.SparseRows;
import org.ugm.data.table.DataFiles;
import org.ugm.data.table.Encoding;
import org.ugm.data.table.IndexedEncoding;
import org.ugm.data.table.Labels;
import org.ugm.problems.fit.Targets;
import org.ugm.problems.fit.TrainingData;
import org.ugm.problems.model.Coefficients;
import org.ugm.problems.model.Tally;
import org.ugm.problems.sums.LocalExamples;
import scala.Tuple2;

/** A LIBSVM file read by the executors, with the same parser as on one machine. */
final class SparkLibsvm implements TrainingData {
  private final String name;
  private final LibsvmSummary summary;
  private final List<String> classes;
  private final JavaRDD<LocalExamples> rows;

  SparkLibsvm(JavaSparkContext spark, Path file, int partitions) {
    name = file.toString();
    JavaPairRDD<Long, byte[]> lines =
        lines(spark, file, partitions > 0 ? partitions : spark.defaultParallelism());
    summary =
        lines
            .values()
            .mapPartitions(text -> List.of(LibsvmSummary.of(text)).iterator())
            .collect()
            .stream()
            .reduce(LibsvmSummary::then)
            .orElseThrow();
    if (summary.fault() != null) {
      throw summary.fault().locate(name, summary.lines());
    }
    if (summary.greatestIndex() < 0) {
      throw new InputException(name + ": there is no row with both a label and a feature");
    }
    double[] labels = summary.counts().keySet().stream().mapToDouble(Double::doubleValue).toArray();
    long count = summary.counts().values().stream().mapToLong(Long::longValue).sum();
    classes = Labels.namesOf(labels, count, name);
    Labels.requireClasses(classes, count, name);
    int first = summary.firstIndex();
    int last = summary.greatestIndex();
    Limits.requireModel(last + 1 - first, 1);
    // Dealt by position in the file, so that a lost partition is rebuilt with the very same rows.
    JavaPairRDD<Long, byte[]> dealt =
        partitions == 0 || partitions == lines.getNumPartitions()
            ? lines
            : lines.repartitionAndSortWithinPartitions(new HashPartitioner(partitions));
    rows = dealt.values().mapPartitions(text -> parse(text, labels, first, last));
  }

  /** Refuses what Hadoop's reader would misread: it tells compression by the name alone. */
  static void requireReadable(Path file) {
    Source.requireFile(file);
    if (!Files.isRegularFile(file)) {
      throw new InputException(
          file + ": Spark needs a file that its workers can open, not a stream");
    }
    try (Source source = Source.open(file);
        InputStream raw = Files.newInputStream(file)) {
      Format format = Format.of(source, Format.CSV);
      if (format != Format.LIBSVM) {
        throw source.error("Spark reads LIBSVM files, and this is " + format);
      }
      String start = new String(raw.readNBytes(6), UTF_8).replace("\ufeff", "");
      if (!file.toString().matches(".*\\.(gz|bz2)")
          && !source.head().startsWith(start.replace("\ufffd", ""))) {
        throw source.error(
            "Spark reads UTF-8, either plain or compressed in a file named *.gz or *.bz2");
      }
    } catch (IOException e) {
      throw new InputException(file + ": cannot read it: " + e.getMessage(), e);
    }
  }

  private static JavaPairRDD<Long, byte[]> lines(
      JavaSparkContext spark, Path file, int partitions) {
    JobConf job = new JobConf(spark.hadoopConfiguration());
    String literal = file.toAbsolutePath().toString().replaceAll("[\\[\\]{}*?\\\\]", "\\\\$0");
    FileInputFormat.setInputPaths(job, new org.apache.hadoop.fs.Path("file", null, literal));
    return spark
        .hadoopRDD(
            job,
            TextInputFormat.class,
            LongWritable.class,
            org.apache.hadoop.io.Text.class,
            partitions)
        .mapToPair(
            line -> {
              int length = line._2().getLength();
              byte[] bytes = Arrays.copyOf(line._2().getBytes(), length + 1);
              bytes[length] = '\n';
              // Scattered, because lines of one length would otherwise all
              // hash to a few partitions.
              return new Tuple2<>(new SplittableRandom(line._1().get()).nextLong(), bytes);
            });
  }

  private static Iterator<LocalExamples> parse(
      Iterator<byte[]> text, double[] classes, int first, int last) {
    SparseRows rows = new SparseRows();
    text.forEachRemaining(
        bytes -> {
          LibsvmLines line = new LibsvmLines(bytes, bytes.length);
          if (line.next()) {
            rows.add(line.label(), line.row());
          }
        });
    double[] labels = rows.labels();
    return labels.length == 0
        ? Collections.emptyIterator()
        : List.of(
                new LocalExamples(
                    rows.build(first, last),
                    i -> Arrays.binarySearch(classes, labels[i] + 0.0),
                    i -> 1))
            .iterator();
  }

  @Override
  public String source() {
    return name;
  }

  @Override
  public String format() {
    return Format.LIBSVM.toString();
  }

  @Override
  public List<String> notes() {
    return DataFiles.libsvmNotes(summary.firstIndex(), summary.unlabelled());
  }

  @Override
  public List<String> classes() {
    return classes;
  }

  @Override
  public double[] classTotals() {
    return summary.counts().values().stream().mapToDouble(Long::doubleValue).toArray();
  }

  @Override
  public boolean standardizeByDefault() {
    return false;
  }

  @Override
  public Prepared prepare(boolean standardize, Targets targets) {
    if (targets.areNumbers()) {
      throw new InputException(
          name + ": a file on Spark can be fitted with classes only, not with a loss for numbers");
    }
    double[] classFactors = targets.classFactors();
    SparkExamples raw = new SparkExamples(rows);
    IndexedEncoding encoding =
        new IndexedEncoding(
            summary.firstIndex(),
            raw.shape().columns(),
            standardize ? raw.scales() : new double[0]);
    if (!standardize && Arrays.stream(classFactors).allMatch(factor -> factor == 1)) {
      return new Cached(encoding, raw);
    }
    try (raw) {
      return new Cached(encoding, raw.transformed(encoding, classFactors));
    }
  }

  private record Cached(Encoding encoding, SparkExamples examples) implements Prepared {
    @Override
    public Tally tally(Coefficients coefficients, Options options) {
      return examples.tally(coefficients);
    }

    @Override
    public void close() {
      examples.close();
    }
  }
}
