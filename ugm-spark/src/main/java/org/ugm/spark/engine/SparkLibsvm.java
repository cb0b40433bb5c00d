package org.ugm.spark.engine;

import java.io.Serializable;
import java.util.Arrays;
import java.util.BitSet;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.apache.spark.api.java.JavaSparkContext;
import org.apache.spark.broadcast.Broadcast;
import org.jspecify.annotations.Nullable;
import org.ugm.api.InputException;
import org.ugm.api.Loss;
import org.ugm.core.linalg.Limits;
import org.ugm.core.linalg.Matrix;
import org.ugm.data.read.Format;
import org.ugm.data.table.IndexedEncoding;
import org.ugm.data.table.LabelledRows;
import org.ugm.data.table.Labels;
import org.ugm.problems.fit.Cluster;
import org.ugm.problems.fit.NumericLabels;
import org.ugm.problems.fit.Targets;
import org.ugm.problems.model.Tally;
import org.ugm.problems.sums.ConfiguredLoss;
import org.ugm.problems.sums.LocalExamples;

/** LIBSVM rows on the executors, as a fit takes them. They stay cached while this is reachable. */
final class SparkLibsvm implements Cluster.RemoteData {
  // The most rows of which the driver can hold a number each, as folds need.
  private static final long MOST_NUMBERED_ROWS = Integer.MAX_VALUE - 8;

  private final JavaSparkContext spark;
  private final String name;
  private final LibsvmText text;
  private final @Nullable Broadcast<double[]> weights;
  // By whether the labels are numbers or classes.
  private final Map<Boolean, SparkExamples> cached = new HashMap<>();

  private record Objection(long row, String cause) implements Serializable {}

  SparkLibsvm(JavaSparkContext spark, String location, int partitions) {
    this(
        spark,
        location,
        new LibsvmText(spark, new HadoopFiles(location, spark.hadoopConfiguration()), partitions),
        null);
    if (text.columns() <= 0) {
      throw new InputException(name + ": there is no row with both a label and a feature");
    }
    Limits.requireModel(text.columns(), 1);
  }

  private SparkLibsvm(
      JavaSparkContext spark, String name, LibsvmText text, @Nullable Broadcast<double[]> weights) {
    this.spark = spark;
    this.name = name;
    this.text = text;
    this.weights = weights;
  }

  @Override
  public SparkLibsvm withWeights(double[] given) {
    LabelledRows.requireWeights(name, text.rows(), given);
    return new SparkLibsvm(spark, name, text, spark.broadcast(given.clone()));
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
    return text.notes();
  }

  @Override
  public List<String> columnNames() {
    return encoding(new double[0]).featureNames();
  }

  @Override
  public List<String> classes() {
    List<String> classes = Labels.namesOf(text.distinctLabels(), text.rows(), name);
    Labels.requireClasses(classes, text.rows(), name);
    return classes;
  }

  @Override
  public double[] classTotals() {
    return rows(false).labels().classTotals();
  }

  @Override
  public boolean standardizeByDefault() {
    return false;
  }

  @Override
  public void requireSuits(ConfiguredLoss loss) {
    if (loss.plugin().target() != Loss.Target.NUMBER) {
      return;
    }
    Jars.ship(spark, loss);
    SparkExamples rows = rows(true);
    Optional<Objection> first =
        rows.partitions().collect(partition -> objections(partition, loss)).stream()
            .flatMap(List::stream)
            .findFirst();
    if (first.isPresent()) {
      throw new InputException(
          text.place(first.get().row()) + ", column 1: " + first.get().cause());
    }
    rows.labels().requireFittable(name, loss);
  }

  /** The first, if there is any. */
  private static List<Objection> objections(Partition partition, ConfiguredLoss loss) {
    for (int row = 0; row < partition.rows.matrix().rows(); row++) {
      Optional<String> cause = NumericLabels.objection(loss, partition.rows.label(row));
      if (cause.isPresent()) {
        return List.of(new Objection(partition.firstRow + row, cause.get()));
      }
    }
    return List.of();
  }

  @Override
  public Prepared prepare(boolean standardize, Targets targets) {
    SparkExamples raw = rows(targets.areNumbers());
    double[] factors = targets.classFactors();
    IndexedEncoding encoding = encoding(standardize ? raw.spread().scales() : new double[0]);
    if (!standardize && Arrays.stream(factors).allMatch(factor -> factor == 1)) {
      return new PreparedRows(encoding, raw, () -> {});
    }
    SparkExamples own =
        raw.map(
            partition ->
                weighted(
                    partition.rows,
                    encoding.encode(partition.rows.matrix()),
                    factors,
                    row -> true));
    // Half the memory, at the price of reading the text again if folds need the rows as they were.
    forget(targets.areNumbers());
    return new PreparedRows(encoding, own, own::close);
  }

  @Override
  public int[] strata(Targets targets) {
    if (text.rows() > MOST_NUMBERED_ROWS) {
      throw new InputException(
          name + ": cross-validation takes at most " + MOST_NUMBERED_ROWS + " rows");
    }
    boolean numbers = targets.areNumbers();
    return rows(numbers).partitions().collect(partition -> strata(partition.rows, numbers)).stream()
        .flatMapToInt(own -> IntStream.range(0, own.length).map(row -> own[row]))
        .toArray();
  }

  private static short[] strata(LocalExamples rows, boolean numbers) {
    short[] strata = new short[rows.matrix().rows()];
    for (int row = 0; row < strata.length; row++) {
      strata[row] = (short) (rows.weight(row) == 0 ? -1 : numbers ? 0 : rows.label(row));
    }
    return strata;
  }

  @Override
  public Split split(boolean standardize, Targets targets, BitSet heldOut, boolean sharedEncoding) {
    SparkExamples raw = rows(targets.areNumbers());
    double[] factors = targets.classFactors();
    Broadcast<byte[]> bits = spark.broadcast(heldOut.toByteArray());
    SparkExamples measured =
        !standardize || sharedEncoding
            ? raw
            : raw.view(
                partition ->
                    weighted(
                        partition.rows,
                        partition.rows.matrix(),
                        new double[0],
                        isSet(bits, partition).negate()));
    IndexedEncoding encoding = encoding(standardize ? measured.spread().scales() : new double[0]);
    SparkExamples held =
        raw.map(
            partition ->
                weighted(
                    partition.rows,
                    encoding.encode(partition.rows.matrix()),
                    factors,
                    isSet(bits, partition)));
    Broadcast<double[]> given = weights;
    // From the held part, so that the two share their features.
    SparkExamples rest =
        held.map(
            partition ->
                weighted(
                    withWeights(partition, given),
                    partition.rows.matrix(),
                    factors,
                    isSet(bits, partition).negate()));
    return new Split(
        new PreparedRows(
            encoding,
            rest,
            () -> {
              rest.close();
              held.close();
              bits.unpersist(false);
            }),
        held,
        (model, options) ->
            PreparedRows.tally(
                held,
                partition ->
                    Tally.unranked(
                        partition.rows, model, isSet(bits, partition), PreparedRows.oneThread())));
  }

  private synchronized SparkExamples rows(boolean numbers) {
    Broadcast<double[]> given = weights;
    return cached.computeIfAbsent(
        numbers,
        unused ->
            SparkExamples.of(
                new CachedPartitions(
                    text.parse(numbers ? new double[0] : text.distinctLabels())
                        .map(partition -> partition.with(withWeights(partition, given)))),
                text.columns()));
  }

  private synchronized void forget(boolean numbers) {
    Optional.ofNullable(cached.remove(numbers)).ifPresent(SparkExamples::close);
  }

  private IndexedEncoding encoding(double[] scales) {
    return new IndexedEncoding(text.firstIndex(), text.columns(), scales);
  }

  private static LocalExamples withWeights(
      Partition partition, @Nullable Broadcast<double[]> given) {
    double[] all = given == null ? null : given.value();
    return partition.rows.reweighted(row -> all == null ? 1 : all[(int) partition.firstRow + row]);
  }

  /** The rows that are kept have their weights times their classes' factors, if there are any. */
  private static LocalExamples weighted(
      LocalExamples rows, Matrix features, double[] factors, IntPredicate kept) {
    return new LocalExamples(
        features,
        rows::label,
        row ->
            !kept.test(row)
                ? 0
                : rows.weight(row) * (factors.length == 0 ? 1 : factors[(int) rows.label(row)]));
  }

  private static IntPredicate isSet(Broadcast<byte[]> bits, Partition partition) {
    byte[] bytes = bits.value();
    return row -> {
      int at = (int) partition.firstRow + row;
      return at / Byte.SIZE < bytes.length && (bytes[at / Byte.SIZE] >> (at % Byte.SIZE) & 1) == 1;
    };
  }
}
