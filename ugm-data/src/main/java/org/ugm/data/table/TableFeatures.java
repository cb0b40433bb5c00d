package org.ugm.data.table;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.ugm.core.linalg.MatrixBuilder;
import org.ugm.core.linalg.Row;

/** Inputs that are the columns of a CSV file. */
record TableFeatures(List<RawColumn> columns, int rows, ColumnEncoding.Layout layout)
    implements Features {
  @Override
  public List<String> names() {
    return columns.stream().map(RawColumn::name).toList();
  }

  @Override
  public boolean isNumeric(int column) {
    return columns.get(column).isNumeric();
  }

  @Override
  public double number(int row, int column) {
    return columns.get(column).number(row);
  }

  @Override
  public @Nullable String text(int row, int column) {
    return columns.get(column).text(row);
  }

  @Override
  public boolean standardizeByDefault() {
    return true;
  }

  @Override
  public Encoded encode(IntToDoubleFunction weight, boolean standardize) {
    List<Column> fitted = new ArrayList<>();
    List<IntToDoubleFunction> values = new ArrayList<>();
    for (RawColumn raw : columns) {
      raw.fit(weight, standardize)
          .ifPresent(
              column -> {
                fitted.add(column);
                values.add(raw.valuesFor(column));
              });
    }
    ColumnEncoding encoding = new ColumnEncoding(List.copyOf(fitted), layout);
    MatrixBuilder builder = new MatrixBuilder();
    Row row = new Row();
    for (int i = 0; i < rows; i++) {
      int index = i;
      encoding.encode(column -> values.get(column).applyAsDouble(index), row);
      builder.add(row);
    }
    return new Encoded(encoding, builder.build(encoding.width(), 0));
  }
}
