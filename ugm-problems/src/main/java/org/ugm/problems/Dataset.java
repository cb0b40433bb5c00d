package org.ugm.problems;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.ugm.api.InputException;
import org.ugm.data.Table;
import org.ugm.data.read.WeightFile;
import org.ugm.data.table.Facades;
import org.ugm.problems.fit.Cluster;
import org.ugm.problems.fit.LocalData;
import org.ugm.problems.fit.TrainingData;

/**
 * Labelled rows to train on. Immutable; arrays are copied. For INDArrays, pass {@code
 * NdArrays.rows(features)} and {@code NdArrays.values(labels)} to {@link #of(double[][],
 * double[])}.
 */
public final class Dataset {
  private final TrainingData data;
  private final @Nullable Table table;

  private Dataset(TrainingData data, @Nullable Table table) {
    this.data = data;
    this.table = table;
  }

  /** Reads a LIBSVM, CSV or Matrix Market file, plain or compressed. "-" is standard input. */
  public static Dataset read(Path file) {
    return read(file, ReadOptions.defaults());
  }

  /** Reads a CSV file whose label is in the named column. */
  public static Dataset read(Path file, String label) {
    return read(file, ReadOptions.defaults().withLabel(label));
  }

  /** Reads a file with the given options. */
  public static Dataset read(Path file, ReadOptions options) {
    return of(Table.read(file, options.tableOptions()));
  }

  /**
   * Reads a LIBSVM file, or a folder of them, into the workers of a Spark cluster. Needs ugm-spark
   * on the class path. With 0 partitions, Spark chooses.
   */
  public static Dataset readOnSpark(Path file, String master, int partitions) {
    return readOnSpark(file.toString(), master, partitions);
  }

  /**
   * The same from anything that Hadoop takes: a path, a URI, a glob, or several with commas
   * between.
   */
  public static Dataset readOnSpark(String location, String master, int partitions) {
    return new Dataset(Cluster.installed().readLibsvm(location, master, partitions), null);
  }

  /** The rows of a table, which are shared and not copied. */
  public static Dataset of(Table table) {
    return new Dataset(new LocalData(Facades.inside(table)), table);
  }

  /** Dense rows with numeric labels. */
  public static Dataset of(double[][] rows, double[] labels) {
    return of(Table.of(rows, labels));
  }

  /** Dense rows with integer labels. */
  public static Dataset of(double[][] rows, int[] labels) {
    return of(rows, Arrays.stream(labels).asDoubleStream().toArray());
  }

  /** Dense rows with named labels. */
  public static Dataset of(double[][] rows, String[] labels) {
    return of(Table.of(rows, labels));
  }

  /** Sparse rows: row i has {@code values[i][p]} at the feature {@code indices[i][p]}, from 0. */
  public static Dataset ofSparse(
      int features, int[][] indices, double[][] values, double[] labels) {
    return of(Table.ofSparse(features, indices, values, labels));
  }

  /** Sparse rows with named labels. */
  public static Dataset ofSparse(
      int features, int[][] indices, double[][] values, String[] labels) {
    return of(Table.ofSparse(features, indices, values, labels));
  }

  /** These rows with sample weights. A weight of 2 counts as the row twice. */
  public Dataset withWeights(double[] weights) {
    return data instanceof Cluster.RemoteData remote
        ? new Dataset(remote.withWeights(weights), null)
        : of(table().withWeights(weights));
  }

  /** These rows with sample weights from a file that has one on each line. */
  public Dataset withWeights(Path file) {
    return withWeights(WeightFile.read(file));
  }

  /**
   * These rows with a number to add to each one's score. The model then predicts through {@link
   * Model#withOffset}.
   */
  public Dataset withOffsets(double[] offsets) {
    return of(tableFor("offsets").withOffsets(offsets));
  }

  /**
   * These rows with exposures, which are above 0 and multiply the predictions of a loss such as
   * Poisson's. The model then predicts through {@link Model#withExposure}.
   */
  public Dataset withExposures(double[] exposures) {
    return of(tableFor("exposures").withExposures(exposures));
  }

  /**
   * The rows, labels and weights, shared and not copied.
   *
   * @throws InputException if the rows are on Spark
   */
  public Table table() {
    return tableFor("a table in memory");
  }

  /** The classes in order: numbers ascending, words alphabetical. */
  public List<String> labels() {
    return data.classes();
  }

  /** "LIBSVM", "CSV", "Matrix Market" or "arrays". */
  public String format() {
    return data.format();
  }

  /** What was assumed in reading, and what was skipped or imputed. */
  public List<String> notes() {
    return data.notes();
  }

  TrainingData data() {
    return data;
  }

  void requireLocal(String purpose) {
    tableFor(purpose);
  }

  private Table tableFor(String purpose) {
    if (table == null) {
      throw new InputException(
          purpose + " cannot be used with a file on Spark; use the Spark ML estimator for that");
    }
    return table;
  }
}
