package org.ugm.data.table;

import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.ugm.core.linalg.Row;
import org.ugm.data.read.Dialect;

/**
 * Features made from named columns.
 *
 * @param columns the columns that the model uses
 * @param layout how the training file was laid out
 */
public record ColumnEncoding(List<Column> columns, Layout layout) implements Encoding {
  /**
   * What is needed to read a file without a header by position.
   *
   * @param label the label column's name
   * @param labelPosition where it stood, from 0
   * @param fileWidth the number of columns
   * @param named whether the file had a header
   * @param dialect how it was written; null for arrays, and in a model file of version 1
   */
  public record Layout(
      String label, int labelPosition, int fileWidth, boolean named, @Nullable Dialect dialect) {
    public Layout(String label, int labelPosition, int fileWidth, boolean named) {
      this(label, labelPosition, fileWidth, named, null);
    }
  }

  @Override
  public int width() {
    return columns.stream().mapToInt(Column::width).sum();
  }

  @Override
  public List<String> featureNames() {
    return columns.stream().flatMap(column -> column.featureNames().stream()).toList();
  }

  /** Encodes a row, given for each column what {@link Column#encode} takes. */
  public void encode(IntToDoubleFunction valueOfColumn, Row out) {
    out.clear();
    for (int c = 0, feature = 0; c < columns.size(); feature += columns.get(c++).width()) {
      columns.get(c).encode(valueOfColumn.applyAsDouble(c), feature, out);
    }
  }
}
