package org.ugm.spark;

import java.util.List;
import java.util.function.BiFunction;
import org.apache.spark.ml.linalg.DenseVector;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.param.Params;
import org.apache.spark.ml.util.DefaultParamsReader;
import org.apache.spark.ml.util.DefaultParamsWriter;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.RowFactory;
import org.apache.spark.sql.types.DataTypes;
import org.apache.spark.sql.types.StructType;
import org.ugm.api.InputException;
import org.ugm.problems.model.Coefficients;

/** Stores a model as MLlib does: parameters in metadata/, and one row of Parquet in data/. */
final class ModelStorage {
  private static final int VERSION = 1;

  private ModelStorage() {}

  static final class Writer extends DefaultParamsWriter {
    private final Coefficients coefficients;

    Writer(Params model, Coefficients coefficients) {
      super(model);
      this.coefficients = coefficients;
    }

    @Override
    public void saveImpl(String path) {
      super.saveImpl(path);
      StructType schema =
          new StructType()
              .add("version", DataTypes.IntegerType)
              .add("weights", SQLDataTypes.VectorType())
              .add("intercepts", SQLDataTypes.VectorType())
              .add("kind", DataTypes.StringType);
      Row row =
          RowFactory.create(
              VERSION,
              new DenseVector(coefficients.weights()),
              new DenseVector(coefficients.intercepts()),
              coefficients.kind().name());
      sparkSession()
          .createDataFrame(List.of(row), schema)
          .coalesce(1)
          .write()
          .parquet(path + "/data");
    }
  }

  static final class Reader<M> extends DefaultParamsReader<M> {
    private final BiFunction<M, Coefficients, M> fill;

    /** Takes what gives coefficients to a model that has only its parameters. */
    Reader(BiFunction<M, Coefficients, M> fill) {
      this.fill = fill;
    }

    @Override
    public M load(String path) {
      Row row = sparkSession().read().parquet(path + "/data").head();
      if (row.getInt(0) != VERSION) {
        throw new InputException(
            path
                + ": the model has format version "
                + row.getInt(0)
                + ", and this UGM reads version "
                + VERSION
                + "; upgrade UGM");
      }
      double[] intercepts = ((Vector) row.get(2)).toArray();
      // A classifier's kind need not be stored.
      double[] weights = ((Vector) row.get(1)).toArray();
      return fill.apply(
          super.load(path),
          row.size() > 3
              ? new Coefficients(Coefficients.Kind.valueOf(row.getString(3)), weights, intercepts)
              : Coefficients.ofLogOdds(weights, intercepts));
    }
  }
}
