package org.ugm.data.table;

import java.text.Normalizer;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.Iterator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.ugm.api.InputException;
import org.ugm.core.io.Text;
import org.ugm.data.read.CsvFile;
import org.ugm.data.read.Doubles;
import org.ugm.data.read.Format;
import org.ugm.data.read.Numbers;
import org.ugm.data.read.Source;

/** Reads a CSV file for training. */
final class CsvData {
  private final Source source;
  private final CsvFile file;
  private final int labelColumn;
  private final int weightColumn;
  private final boolean labelMayMix;
  private final List<RawColumn> columns = new ArrayList<>();
  private final Labels.Builder labels = new Labels.Builder();
  private final Doubles weights = new Doubles();
  private final List<String> notes = new ArrayList<>();
  private int unlabelled;
  private int wordLabels;
  private @Nullable InputException firstWordLabel;

  CsvData(Source source, ReadSettings settings) {
    this.source = source;
    List<String> named =
        Stream.of(settings.label(), settings.weight())
            .filter(name -> name != null && !name.matches("column\\d+"))
            .toList();
    file = new CsvFile(source, settings.hints(), named);
    if (file.names().size() < 2) {
      throw source.error(
          "found one column only; expected cells separated by commas, semicolons, tabs or bars, or"
              + " LIBSVM rows such as '1 3:0.5'");
    }
    int last = file.names().size() - 1;
    weightColumn = settings.weight() == null ? -1 : file.require(settings.weight());
    labelColumn =
        settings.label() != null
            ? file.require(settings.label())
            : weightColumn == last ? last - 1 : last;
    if (labelColumn == weightColumn) {
      throw source.error("one column cannot be both the label and the weight");
    }
    List<Integer> text = settings.categorical().stream().map(file::require).toList();
    List<Integer> ignored = settings.ignored().stream().map(file::require).toList();
    labelMayMix = text.contains(labelColumn);
    for (int j = 0; j <= last; j++) {
      if (j != labelColumn && j != weightColumn && !ignored.contains(j)) {
        columns.add(new RawColumn(file, j, text.contains(j)));
      }
    }
    notes.addAll(file.notes());
    notes.add(
        "the label is the "
            + (settings.label() == null ? "last " : "")
            + "column "
            + Source.quote(file.names().get(labelColumn)));
  }

  LabelledRows read() {
    while (file.next()) {
      readRow();
    }
    int rows = labels.size();
    if (rows == 0) {
      throw source.error(
          "there is no row with a label; the file is empty but for its header or unlabelled rows");
    }
    if (firstWordLabel != null
        && !labelMayMix
        && wordLabels <= Math.max(1, rows / 1000)
        && rows > 3 * wordLabels) {
      throw firstWordLabel;
    }
    dropUselessColumns();
    describe();
    ColumnEncoding.Layout layout =
        new ColumnEncoding.Layout(
            file.names().get(labelColumn), labelColumn, file.names().size(), file.hasHeader());
    return new LabelledRows(
        source.name(),
        Format.CSV.toString(),
        new TableFeatures(columns, rows, layout),
        labels.build(),
        weights.toArray(),
        notes);
  }

  private void readRow() {
    if (!readLabel()) {
      unlabelled++;
      return;
    }
    if (weightColumn >= 0) {
      readWeight();
    }
    for (RawColumn column : columns) {
      column.read(file);
    }
  }

  /** Returns false if the row has none. */
  private boolean readLabel() {
    double number = file.numericLabel(labelColumn);
    if (!Double.isNaN(number)) {
      labels.add(number);
      return true;
    }
    String label = file.verbatimLabel(labelColumn);
    if (label == null) {
      return false;
    }
    if (Double.isNaN(Numbers.parse(label)) && wordLabels++ == 0) {
      firstWordLabel =
          file.error(
              labelColumn,
              Numbers.complaint(label)
                  + ", though the other labels are; correct it, or name the column in"
                  + " --categorical");
    }
    labels.add(label);
    return true;
  }

  private void readWeight() {
    double weight = file.number(weightColumn, "");
    if (!(weight >= 0)) {
      throw file.error(
          weightColumn,
          "a weight must be a number of 0 or more, not " + Source.quote(file.cell(weightColumn)));
    }
    weights.add(weight);
  }

  private void dropUselessColumns() {
    for (Iterator<RawColumn> each = columns.iterator(); each.hasNext(); ) {
      RawColumn column = each.next();
      column
          .uselessness()
          .ifPresent(
              reason -> {
                notes.add("the column " + Source.quote(column.name()) + " was left out: " + reason);
                each.remove();
              });
    }
    if (columns.isEmpty()) {
      throw source.error("no column is left to learn from: " + String.join("; ", notes));
    }
  }

  private void describe() {
    long numeric = columns.stream().filter(RawColumn::isNumeric).count();
    notes.add(
        Text.count(numeric, "numeric column")
            + (numeric == columns.size()
                ? ""
                : " and "
                    + Text.count(columns.size() - numeric, "text column")
                    + ", one-hot encoded"));
    int missing = columns.stream().mapToInt(RawColumn::missing).sum();
    if (missing > 0) {
      notes.add(
          Text.count(missing, "missing value")
              + " imputed, by the mean or the commonest level, in "
              + columns.stream()
                  .filter(column -> column.missing() > 0)
                  .limit(10)
                  .map(column -> column.name() + " (" + column.missing() + ")")
                  .collect(Collectors.joining(", ")));
    }
    DataFiles.noteUnlabelled(unlabelled, notes);
    columns.forEach(column -> noteLookalikes(column.name(), column.levels()));
    noteLookalikes(file.names().get(labelColumn), labels.spellings());
  }

  /** They may be typing slips or distinct codes, so they are pointed out but not merged. */
  private void noteLookalikes(String column, Set<String> values) {
    Map<String, String> seen = new HashMap<>();
    for (String value : values) {
      String twin =
          seen.putIfAbsent(
              Normalizer.normalize(value, Normalizer.Form.NFKC)
                  .toLowerCase(Locale.ROOT)
                  .replaceAll("\\s|\\.$", ""),
              value);
      if (twin != null) {
        notes.add(
            "in the column "
                + Source.quote(column)
                + ", "
                + Source.quote(twin)
                + " and "
                + Source.quote(value)
                + " look alike but count as different");
        return;
      }
    }
  }
}
