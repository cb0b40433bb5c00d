package org.ugm.data.table;

import java.util.ArrayList;
import java.util.List;
import org.ugm.core.io.Text;
import org.ugm.core.linalg.Matrix;
import org.ugm.core.linalg.MatrixBuilder;
import org.ugm.core.linalg.Row;
import org.ugm.data.read.Format;
import org.ugm.data.read.Libsvm;
import org.ugm.data.read.MatrixMarket;
import org.ugm.data.read.RowLines;
import org.ugm.data.read.Source;
import org.ugm.data.read.SparseRows;

/** Reads labelled data in any of the formats. */
public final class DataFiles {
  private DataFiles() {}

  /** Reads the whole source, in the format that its content shows. */
  public static LabelledRows read(Source source, ReadSettings settings) {
    Format format = Format.of(source, Format.CSV);
    if (format == Format.CSV) {
      return new CsvData(source, settings).read();
    }
    settings.requireNoColumns(source.name(), format);
    return format == Format.LIBSVM ? libsvm(source, settings.threads()) : matrixMarket(source);
  }

  /** What was assumed in reading a LIBSVM file. */
  public static List<String> libsvmNotes(int firstIndex, long unlabelled) {
    List<String> notes = new ArrayList<>();
    if (firstIndex == 0) {
      notes.add("the index 0 occurs, so indices are read as zero-based");
    }
    noteUnlabelled(unlabelled, notes);
    return notes;
  }

  private static void noteUnlabelled(long count, List<String> notes) {
    if (count > 0) {
      notes.add(Text.count(count, "row") + " without a label skipped");
    }
  }

  private static LabelledRows libsvm(Source source, int threads) {
    SparseRows rows = Libsvm.read(source, threads);
    double[] labels = rows.labels();
    if (labels.length == 0 || rows.greatestIndex() < 0) {
      throw source.error("there is no row with both a label and a feature");
    }
    int first = rows.firstIndex();
    String name = source.name();
    RowLines lines = rows.lines();
    return new LabelledRows(
        source.name(),
        Format.LIBSVM.toString(),
        new IndexedFeatures(rows.build(first, rows.greatestIndex()), first),
        Labels.ofNumbers(labels),
        new double[0],
        libsvmNotes(first, rows.unlabelled()),
        row -> name + ", line " + lines.of(row) + ", column 1",
        null);
  }

  private static LabelledRows matrixMarket(Source source) {
    Matrix table = MatrixMarket.read(source);
    if (table.columns() < 2) {
      throw source.error("the matrix needs a column of features and a last column of labels");
    }
    IndexedEncoding features = new IndexedEncoding(1, table.columns() - 1, new double[0]);
    MatrixBuilder builder = new MatrixBuilder();
    double[] labels = new double[table.rows()];
    Row row = new Row();
    Row kept = new Row();
    String name = source.name();
    int last = table.columns();
    for (int i = 0; i < labels.length; i++) {
      table.copyRow(i, row);
      labels[i] = features.encode(row, 0, kept) > 0 ? row.value(row.size() - 1) : 0;
      builder.add(kept);
    }
    return new LabelledRows(
        source.name(),
        Format.MATRIX_MARKET.toString(),
        new IndexedFeatures(builder.build(features.width(), 0), 1),
        Labels.ofNumbers(labels),
        new double[0],
        List.of("the label is the last column"),
        i -> name + ", row " + (i + 1) + ", column " + last,
        null);
  }
}
