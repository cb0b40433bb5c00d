package org.ugm.data.table;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;
import org.ugm.core.linalg.TableMatrix;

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
    List<TableMatrix.Source> sources = new ArrayList<>();
    double[] weights = new double[rows];
    Arrays.setAll(weights, weight);
    for (RawColumn raw : columns) {
      raw.fit(weights, standardize)
          .ifPresent(
              column -> {
                fitted.add(column);
                sources.add(raw.encodedAs(column));
              });
    }
    return new Encoded(
        new ColumnEncoding(List.copyOf(fitted), layout), TableMatrix.of(rows, sources));
  }
}
