package org.ugm.spark;

import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import org.apache.spark.api.java.JavaRDD;
import org.apache.spark.ml.linalg.DenseVector;
import org.apache.spark.ml.linalg.SparseVector;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.functions;
import org.ugm.api.InputException;
import org.ugm.core.linalg.MatrixBuilder;
import org.ugm.core.linalg.Row;
import org.ugm.data.read.Doubles;
import org.ugm.problems.sums.LocalExamples;

/** Turns each partition of a data frame into a matrix. */
final class FrameRows {
  private static final int MOST_CLASSES = 2000;

  private FrameRows() {}

  static JavaRDD<LocalExamples> of(Dataset<?> frame, String features, String label, String weight) {
    return frame
        .select(
            functions.col(features),
            functions.col(label).cast("double"),
            weight.isEmpty() ? functions.lit(1.0) : functions.col(weight).cast("double"))
        .toJavaRDD()
        .mapPartitions(FrameRows::collect);
  }

  private static Iterator<LocalExamples> collect(Iterator<org.apache.spark.sql.Row> rows) {
    MatrixBuilder builder = new MatrixBuilder();
    Doubles labels = new Doubles();
    Doubles weights = new Doubles();
    Row entries = new Row();
    int columns = -1;
    while (rows.hasNext()) {
      org.apache.spark.sql.Row row = rows.next();
      require(!row.anyNull(), "features, labels and weights must not be null");
      Vector vector = (Vector) row.get(0);
      double label = row.getDouble(1);
      double weight = row.getDouble(2);
      require(
          label >= 0 && label < MOST_CLASSES && label == Math.rint(label),
          "labels must be class indices 0, 1, 2, ... below 2000");
      require(
          weight >= 0 && Double.isFinite(weight), "weights must be finite numbers of 0 or more");
      require(columns < 0 || columns == vector.size(), "feature vectors must all have one size");
      columns = vector.size();
      labels.add(label);
      weights.add(weight);
      builder.add(copy(vector, entries));
    }
    return columns < 0
        ? Collections.emptyIterator()
        : List.of(new LocalExamples(builder.build(columns, 0), labels::get, weights::get))
            .iterator();
  }

  static Row copy(Vector vector, Row out) {
    out.clear();
    int[] indices = vector instanceof SparseVector sparse ? sparse.indices() : null;
    double[] values =
        vector instanceof SparseVector sparse ? sparse.values() : ((DenseVector) vector).values();
    for (int p = 0; p < values.length; p++) {
      require(Double.isFinite(values[p]), "features must not be NaN or infinite");
      out.add(indices == null ? p : indices[p], values[p]);
    }
    return out;
  }

  private static void require(boolean condition, String message) {
    if (!condition) {
      throw new InputException(message);
    }
  }
}
