package example;

import java.nio.file.Path;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.SparkSession;
import org.ugm.spark.UgmLogisticRegression;
import org.ugm.spark.UgmLogisticRegressionModel;

/** For spark-submit. Takes a LIBSVM file with the labels 0, 1, ... and where to write the model. */
public final class FitOnSpark {
  private FitOnSpark() {}

  public static void main(String[] arguments) {
    SparkSession spark = SparkSession.builder().getOrCreate();
    Dataset<Row> rows = spark.read().format("libsvm").load(arguments[0]);
    UgmLogisticRegressionModel model = new UgmLogisticRegression().setRegParam(0.01).fit(rows);
    System.out.println(model.result().orElseThrow());
    model.toUgmModel().save(Path.of(arguments[1]));
    spark.stop();
  }
}
