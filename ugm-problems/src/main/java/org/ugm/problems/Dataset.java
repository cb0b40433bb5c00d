package org.ugm.problems;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import org.ugm.api.InputException;
import org.ugm.core.io.Text;
import org.ugm.core.linalg.Matrix;
import org.ugm.data.read.CsvFile;
import org.ugm.data.read.CsvHints;
import org.ugm.data.read.Doubles;
import org.ugm.data.read.Numbers;
import org.ugm.data.read.Source;
import org.ugm.data.table.ArrayRows;
import org.ugm.data.table.DataFiles;
import org.ugm.data.table.IndexedFeatures;
import org.ugm.data.table.LabelledRows;
import org.ugm.data.table.Labels;
import org.ugm.problems.fit.Cluster;
import org.ugm.problems.fit.LocalData;
import org.ugm.problems.fit.TrainingData;

/**
 * Labelled rows to train on. Immutable; arrays are copied. For INDArrays, pass {@code
 * NdArrays.rows(features)} and {@code NdArrays.values(labels)} to {@link #of(double[][],
 * double[])}.
 */
public final class Dataset {
  private static final String ARRAYS = "arrays";

  private final TrainingData data;

  private Dataset(TrainingData data) {
    this.data = data;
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
    try (Source source = Source.open(file)) {
      return new Dataset(new LocalData(DataFiles.read(source, options.settings())));
    }
  }

  /**
   * Reads a LIBSVM file into the workers of a Spark cluster, where it stays until the session ends.
   * Needs ugm-spark on the class path. With 0 partitions, Spark chooses.
   */
  public static Dataset readOnSpark(Path file, String master, int partitions) {
    return new Dataset(Cluster.installed().readLibsvm(file, master, partitions));
  }

  /** Dense rows with numeric labels. */
  public static Dataset of(double[][] rows, double[] labels) {
    return of(ArrayRows.dense(rows), numeric(labels));
  }

  /** Dense rows with integer labels. */
  public static Dataset of(double[][] rows, int[] labels) {
    return of(rows, Arrays.stream(labels).asDoubleStream().toArray());
  }

  /** Dense rows with named labels. */
  public static Dataset of(double[][] rows, String[] labels) {
    return of(ArrayRows.dense(rows), named(labels));
  }

  private static Dataset of(Matrix matrix, Labels labels) {
    if (matrix.rows() != labels.values().length) {
      throw new InputException(
          "there are "
              + Text.count(matrix.rows(), "row")
              + " but "
              + Text.count(labels.values().length, "label"));
    }
    return new Dataset(
        new LocalData(
            new LabelledRows(
                ARRAYS, ARRAYS, new IndexedFeatures(matrix, 1), labels, new double[0], List.of())));
  }

  /** Sparse rows: row i has {@code values[i][p]} at the feature {@code indices[i][p]}, from 0. */
  public static Dataset ofSparse(
      int features, int[][] indices, double[][] values, double[] labels) {
    return of(ArrayRows.sparse(features, indices, values), numeric(labels));
  }

  /** Sparse rows with named labels. */
  public static Dataset ofSparse(
      int features, int[][] indices, double[][] values, String[] labels) {
    return of(ArrayRows.sparse(features, indices, values), named(labels));
  }

  /** These rows with sample weights. A weight of 2 counts as the row twice. */
  public Dataset withWeights(double[] weights) {
    return new Dataset(new LocalData(local("sample weights").rows().withWeights(weights)));
  }

  /** These rows with sample weights from a file that has one on each line. */
  public Dataset withWeights(Path file) {
    try (Source source = Source.open(file)) {
      CsvFile lines = new CsvFile(source, new CsvHints(';', null, null), List.of());
      Doubles weights = new Doubles();
      while (lines.next()) {
        double weight = lines.number(0, "");
        if (!(weight >= 0) || lines.names().size() > 1) {
          throw lines.error(0, "expected one weight of 0 or more on each line");
        }
        weights.add(weight);
      }
      return withWeights(weights.toArray());
    }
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

  LocalData local(String purpose) {
    if (data instanceof LocalData local) {
      return local;
    }
    throw new InputException(
        purpose + " cannot be used with a file on Spark; use the Spark ML estimator for that");
  }

  private static Labels numeric(double[] labels) {
    for (int i = 0; i < labels.length; i++) {
      if (!Double.isFinite(labels[i])) {
        throw new InputException(
            "the label of row " + i + " is " + labels[i] + ", not a finite number");
      }
    }
    return Labels.ofNumbers(labels.clone());
  }

  private static Labels named(String[] labels) {
    Labels.Builder builder = new Labels.Builder();
    for (int i = 0; i < labels.length; i++) {
      if (labels[i] == null) {
        throw new InputException("the label of row " + i + " is null");
      }
      builder.add(Numbers.label(labels[i]));
    }
    return builder.build();
  }
}
