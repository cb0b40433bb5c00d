package org.ugm.spark.engine;

import java.io.Serializable;
import java.util.Arrays;
import java.util.stream.IntStream;
import org.ugm.core.linalg.ColumnMatrix;
import org.ugm.core.linalg.FixedWidthBuilder;
import org.ugm.core.linalg.Matrix;
import org.ugm.core.linalg.Row;
import org.ugm.problems.model.Coefficients;
import org.ugm.problems.sums.LocalExamples;

/**
 * A change of features and labels, for {@link SparkExamples#recoded}.
 *
 * @param centres what is subtracted from each feature; those that stay zero keep sparse rows sparse
 * @param scales what the difference is divided by
 * @param classes each class's new index; or none
 * @param byColumns whether the result is stored so
 */
public record Recoding(double[] centres, double[] scales, int[] classes, boolean byColumns)
    implements Serializable {
  public boolean changesNothing() {
    return classes.length == 0
        && Arrays.stream(centres).allMatch(centre -> centre == 0)
        && Arrays.stream(scales).allMatch(scale -> scale == 1);
  }

  /** Makes a model of the new features, in place, into one of the old. */
  public void undo(Coefficients model) {
    for (int i = 0; i < model.weights().length; i++) {
      int feature = i / model.width();
      model.weights()[i] =
          Double.isFinite(scales[feature]) ? model.weights()[i] / scales[feature] : 0;
      model.intercepts()[i % model.width()] -= centres[feature] * model.weights()[i];
    }
  }

  LocalExamples apply(LocalExamples rows) {
    int[] centred = IntStream.range(0, centres.length).filter(j -> centres[j] != 0).toArray();
    FixedWidthBuilder builder = new FixedWidthBuilder(scales.length);
    Row raw = new Row();
    Row row = new Row();
    for (int i = 0; i < rows.matrix().rows(); i++) {
      rows.matrix().copyRow(i, raw);
      encode(raw, centred, row);
      builder.add(row);
    }
    Matrix built = builder.build();
    Matrix matrix = byColumns ? ColumnMatrix.of(built) : built;
    return classes.length == 0
        ? rows.withMatrix(matrix)
        : new LocalExamples(matrix, i -> classes[(int) rows.label(i)], rows::weight);
  }

  /** A centred feature has an entry even where the row has none. */
  private void encode(Row raw, int[] centred, Row out) {
    out.clear();
    for (int p = 0, c = 0; p < raw.size() || c < centred.length; ) {
      int own = p < raw.size() ? raw.index(p) : Integer.MAX_VALUE;
      int feature = c < centred.length && centred[c] <= own ? centred[c++] : own;
      double value = feature == own ? raw.value(p++) : 0;
      out.add(feature, (value - centres[feature]) / scales[feature]);
    }
  }
}
