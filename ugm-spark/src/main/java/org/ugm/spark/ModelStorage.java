package org.ugm.spark;

import java.util.List;
import org.apache.spark.ml.linalg.DenseVector;
import org.apache.spark.ml.linalg.SQLDataTypes;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.param.ParamMap;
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

    Writer(UgmLogisticRegressionModel model, Coefficients coefficients) {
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
              .add("intercepts", SQLDataTypes.VectorType());
      Row row =
          RowFactory.create(
              VERSION,
              new DenseVector(coefficients.weights()),
              new DenseVector(coefficients.intercepts()));
      sparkSession()
          .createDataFrame(List.of(row), schema)
          .coalesce(1)
          .write()
          .parquet(path + "/data");
    }
  }

  static final class Reader extends DefaultParamsReader<UgmLogisticRegressionModel> {
    @Override
    public UgmLogisticRegressionModel load(String path) {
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
      Coefficients.Kind link =
          intercepts.length == 1 ? Coefficients.Kind.LOGISTIC : Coefficients.Kind.SOFTMAX;
      return super.load(path)
          .with(
              new Coefficients(link, ((Vector) row.get(1)).toArray(), intercepts),
              ParamMap.empty());
    }
  }
}
