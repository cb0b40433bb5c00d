package org.ugm.data.table;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.ugm.core.io.Text;
import org.ugm.core.linalg.Matrix;
import org.ugm.core.linalg.Row;
import org.ugm.data.read.CsvFile;
import org.ugm.data.read.Format;
import org.ugm.data.read.Libsvm;
import org.ugm.data.read.MatrixMarket;
import org.ugm.data.read.Numbers;
import org.ugm.data.read.Source;

/** Streams a data file through a model's preprocessing. */
public final class EncodedRows {
  /** Takes one row at a time; the row is reused. */
  @FunctionalInterface
  public interface Sink {
    void accept(@Nullable String label, Row features);

    /** Takes a row whose label is a number. Override it to save spelling the number out. */
    default void acceptNumeric(double label, Row features) {
      accept(Numbers.label(label), features);
    }
  }

  private final Source source;
  private final Sink sink;
  private final Row encoded = new Row();
  private long unseen;
  private long missing;

  private EncodedRows(Source source, Sink sink) {
    this.source = source;
    this.sink = sink;
  }

  /** Passes on every row, and returns what was assumed. */
  public static List<String> stream(
      Source source, ReadSettings settings, Encoding encoding, Sink sink) {
    EncodedRows rows = new EncodedRows(source, sink);
    return encoding instanceof IndexedEncoding indexed
        ? rows.indexed(indexed, settings)
        : rows.columns((ColumnEncoding) encoding, settings);
  }

  private List<String> indexed(IndexedEncoding encoding, ReadSettings settings) {
    switch (Format.of(source, Format.LIBSVM)) {
      case LIBSVM ->
          Libsvm.forEachRow(
              source,
              (label, row) -> {
                unseen += encoding.encode(row, encoding.firstIndex(), encoded);
                pass(label);
              });
      case MATRIX_MARKET -> matrix(encoding, MatrixMarket.read(source));
      case CSV -> {
        return columns(byPosition(encoding), settings);
      }
    }
    return unseen == 0
        ? List.of()
        : List.of(Text.count(unseen, "value") + " of features unseen in training ignored");
  }

  private void matrix(IndexedEncoding encoding, Matrix matrix) {
    boolean labelled = hasLabel(matrix.columns(), encoding.width() + 1);
    Row row = new Row();
    for (int i = 0; i < matrix.rows(); i++) {
      matrix.copyRow(i, row);
      double label = encoding.encode(row, 0, encoded) > 0 ? row.value(row.size() - 1) : 0;
      pass(labelled ? label : Double.NaN);
    }
  }

  private void pass(double label) {
    if (Double.isNaN(label)) {
      sink.accept(null, encoded);
    } else {
      sink.acceptNumeric(label, encoded);
    }
  }

  /** A model trained on arrays reads a CSV file as its features in order, then maybe a label. */
  private static ColumnEncoding byPosition(IndexedEncoding encoding) {
    List<Column> columns =
        IntStream.range(0, encoding.width())
            .mapToObj(
                j ->
                    new Column(
                        "column" + (j + 1),
                        j,
                        List.of(),
                        0,
                        0,
                        encoding.scales().length == 0 ? 1 : encoding.scales()[j]))
            .toList();
    return new ColumnEncoding(
        columns, new ColumnEncoding.Layout("label", encoding.width(), encoding.width() + 1, false));
  }

  private List<String> columns(ColumnEncoding encoding, ReadSettings settings) {
    Format format = Format.of(source, Format.CSV);
    if (format != Format.CSV) {
      throw source.error(
          "this is a " + format + " file, but the model was trained on the columns of a CSV file");
    }
    ColumnEncoding.Layout layout = encoding.layout();
    List<Column> columns = encoding.columns();
    CsvFile file =
        new CsvFile(
            source,
            settings.hints(),
            layout.named() ? columns.stream().map(Column::name).toList() : List.of());
    boolean byName = layout.named() && file.hasHeader();
    boolean shifted = !byName && !hasLabel(file.names().size(), layout.fileWidth());
    int[] positions =
        columns.stream()
            .mapToInt(
                column ->
                    byName
                        ? positionOf(column, file)
                        : column.position()
                            - (shifted && column.position() > layout.labelPosition() ? 1 : 0))
            .toArray();
    int label =
        settings.label() != null
            ? file.require(settings.label())
            : byName ? file.find(layout.label()) : shifted ? -1 : layout.labelPosition();
    while (file.next()) {
      encoding.encode(c -> value(columns.get(c), file, positions[c]), encoded);
      double number = label < 0 ? Double.NaN : file.numericLabel(label);
      if (label >= 0 && Double.isNaN(number)) {
        sink.accept(file.verbatimLabel(label), encoded);
      } else {
        pass(number);
      }
    }
    List<String> notes = new ArrayList<>(file.notes());
    if (missing > 0) {
      notes.add(Text.count(missing, "missing value") + " imputed from the training data");
    }
    if (unseen > 0) {
      notes.add(Text.count(unseen, "cell") + " with a level unseen in training encoded as zeros");
    }
    return notes;
  }

  private boolean hasLabel(int width, int widthWithLabel) {
    if (width != widthWithLabel && width != widthWithLabel - 1) {
      throw source.error(
          "there are "
              + Text.count(width, "column")
              + " to be matched by position, but the model needs "
              + (widthWithLabel - 1)
              + ", or one more with the label");
    }
    return width == widthWithLabel;
  }

  private int positionOf(Column column, CsvFile file) {
    int position = file.find(column.name());
    if (position < 0) {
      throw source.error(
          "the model needs the column "
              + Source.quote(column.name())
              + ", which the header does not have");
    }
    return position;
  }

  private double value(Column column, CsvFile file, int position) {
    if (file.isMissing(position)) {
      missing++;
      return Double.NaN;
    }
    if (column.isNumeric()) {
      return file.number(position, ", but the column was numeric in training");
    }
    int level = column.levelOf(file.cell(position));
    unseen += level < 0 ? 1 : 0;
    return level;
  }
}
