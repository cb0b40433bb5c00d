package org.ugm.data;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.ugm.api.InputException;
import org.ugm.data.read.Source;
import org.ugm.data.read.WeightFile;
import org.ugm.data.table.ArrayData;
import org.ugm.data.table.ArrayRows;
import org.ugm.data.table.DataFiles;
import org.ugm.data.table.Facade;
import org.ugm.data.table.Features;
import org.ugm.data.table.LabelledRows;
import org.ugm.data.table.Offsets;

/**
 * Labelled rows as they were read, before any encoding. Rows and columns count from 0. Immutable
 * and thread-safe: arrays are copied on the way in and out.
 */
public final class Table extends Facade<LabelledRows> {
  private final LabelledRows data;
  private final List<String> columnNames;

  private Table(LabelledRows data) {
    super(data);
    this.data = data;
    columnNames = data.features().names();
  }

  /** Reads a LIBSVM, CSV or Matrix Market file, plain or compressed. "-" is standard input. */
  public static Table read(Path file) {
    return read(file, TableOptions.defaults());
  }

  /** Reads a file with the given options. */
  public static Table read(Path file, TableOptions options) {
    try (Source source = Source.open(file)) {
      return new Table(DataFiles.read(source, options.settings()));
    }
  }

  /** Dense rows with numeric labels. */
  public static Table of(double[][] rows, double[] labels) {
    return new Table(ArrayData.of(ArrayRows.dense(rows), labels));
  }

  /** Dense rows with named labels. */
  public static Table of(double[][] rows, String[] labels) {
    return new Table(ArrayData.of(ArrayRows.dense(rows), labels));
  }

  /** Sparse rows: row i has {@code values[i][p]} in the column {@code indices[i][p]}, from 0. */
  public static Table ofSparse(int columns, int[][] indices, double[][] values, double[] labels) {
    return new Table(ArrayData.of(ArrayRows.sparse(columns, indices, values), labels));
  }

  /** Sparse rows with named labels. */
  public static Table ofSparse(int columns, int[][] indices, double[][] values, String[] labels) {
    return new Table(ArrayData.of(ArrayRows.sparse(columns, indices, values), labels));
  }

  /** These rows with other sample weights. A weight of 2 counts as the row twice. */
  public Table withWeights(double[] weights) {
    return new Table(data.withWeights(weights));
  }

  /** These rows with sample weights from a file that has one on each line. */
  public Table withWeights(Path file) {
    return withWeights(WeightFile.read(file));
  }

  /** These rows with other offsets, which a model adds to their scores as they are. */
  public Table withOffsets(double[] offsets) {
    return new Table(data.withOffsets(Offsets.of(offsets, false)));
  }

  /** These rows with exposures, which are above 0. Their logarithms become the offsets. */
  public Table withExposures(double[] exposures) {
    return new Table(data.withOffsets(Offsets.of(exposures, true)));
  }

  /** The number of rows. Those that had no label are not among them. */
  public int rows() {
    return data.rows();
  }

  /**
   * The columns, without the label, the weight, the offset and any that were left out. Where the
   * format has no names, a column is named by its index in the file; those of arrays count from 1.
   */
  public List<String> columnNames() {
    return columnNames;
  }

  /** Whether a column holds numbers, rather than text. */
  public boolean isNumeric(int column) {
    return data.features().isNumeric(Objects.checkIndex(column, columnNames.size()));
  }

  /** A cell of a numeric column; NaN if it is missing. */
  public double number(int row, int column) {
    if (!isNumeric(column)) {
      throw wrongType(column, "text, not numbers");
    }
    return data.features().number(Objects.checkIndex(row, rows()), column);
  }

  /** A cell of a text column; empty if it is missing. */
  public Optional<String> text(int row, int column) {
    if (isNumeric(column)) {
      throw wrongType(column, "numbers, not text");
    }
    return Optional.ofNullable(data.features().text(Objects.checkIndex(row, rows()), column));
  }

  /**
   * The distinct labels in order: numbers ascending, words alphabetical.
   *
   * @throws InputException if there is only one, or they look like measurements or identifiers
   */
  public List<String> classes() {
    return data.classes();
  }

  /** Each row's label, as a position in {@link #classes}. */
  public int[] classIndices() {
    return data.coded().codes().clone();
  }

  /**
   * Each row's label, as a number.
   *
   * @throws InputException if one is a word
   */
  public double[] targets() {
    return data.labels().targets(data.source()).clone();
  }

  /** Each row's sample weight; 1 unless weights were given. */
  public double[] weights() {
    double[] weights = new double[rows()];
    Arrays.setAll(weights, data::weight);
    return weights;
  }

  /** Each row's offset, or the logarithm of its exposure; 0 unless either was given. */
  public double[] offsets() {
    Offsets offsets = data.offsets();
    return offsets == null ? new double[rows()] : offsets.values().clone();
  }

  /** "LIBSVM", "CSV", "Matrix Market" or "arrays". */
  public String format() {
    return data.format();
  }

  /** What was assumed in reading, and what was skipped or is to be imputed. */
  public List<String> notes() {
    return data.notes();
  }

  /** Encodes the rows as training does by default: only numeric CSV columns are standardized. */
  public FeatureMatrix encode() {
    return encode(data.standardizeByDefault());
  }

  /**
   * Fits an encoding to the weighted rows, and applies it. A text column gives a feature for each
   * level, and missing values are imputed. A row of weight 0 is encoded, but has no part in the
   * fit.
   *
   * @param standardize whether numbers get unit deviation; those of a CSV file are also centred
   */
  public FeatureMatrix encode(boolean standardize) {
    if (IntStream.range(0, rows()).noneMatch(row -> data.weight(row) > 0)) {
      throw new InputException(data.source() + ": every row has the weight 0");
    }
    Features.Encoded encoded = data.features().encode(data::weight, standardize);
    if (encoded.encoding().width() == 0) {
      throw new InputException(data.source() + ": no row of positive weight has a value");
    }
    return new FeatureMatrix(encoded);
  }

  private InputException wrongType(int column, String content) {
    return new InputException(
        data.source()
            + ": the column "
            + Source.quote(columnNames.get(column))
            + " holds "
            + content);
  }
}
