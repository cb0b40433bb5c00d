package org.ugm.spark;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.spark.ml.classification.ProbabilisticClassificationModel;
import org.apache.spark.ml.linalg.DenseMatrix;
import org.apache.spark.ml.linalg.DenseVector;
import org.apache.spark.ml.linalg.Matrix;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.param.BooleanParam;
import org.apache.spark.ml.param.DoubleParam;
import org.apache.spark.ml.param.IntParam;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.ml.util.MLWritable;
import org.apache.spark.ml.util.MLWriter;
import org.jspecify.annotations.Nullable;
import org.ugm.api.InputException;
import org.ugm.api.Result;
import org.ugm.core.linalg.Row;
import org.ugm.problems.Model;
import org.ugm.problems.model.Coefficients;

/** A fitted {@link UgmLogisticRegression}. Its coefficients apply to the features as they are. */
@SuppressWarnings({
  "unchecked",
  "this-escape"
}) // Scala's bridge methods; Spark's way of making parameters.
public final class UgmLogisticRegressionModel
    extends ProbabilisticClassificationModel<Vector, UgmLogisticRegressionModel>
    implements MLWritable {
  private static final long serialVersionUID = 1;

  private final String uid;
  private final TrainingParams settings;
  private final Coefficients coefficients;
  private final transient @Nullable Result result;

  /** A model of no features, for Spark's reader to put the stored parameters in. */
  public UgmLogisticRegressionModel(String uid) {
    this(
        Uid.announce(uid),
        new Coefficients(Coefficients.Kind.LOGISTIC, new double[0], new double[1]),
        null);
  }

  UgmLogisticRegressionModel(Uid uid, Coefficients coefficients, @Nullable Result result) {
    this.uid = uid.value();
    this.coefficients = coefficients;
    this.result = result;
    settings = TrainingParams.of(this);
    settings.setDefaults(this);
  }

  /** The reader that pipelines look for. */
  public static MLReader<UgmLogisticRegressionModel> read() {
    return new ModelStorage.Reader();
  }

  public static UgmLogisticRegressionModel load(String path) {
    return read().load(path);
  }

  @Override
  public MLWriter write() {
    return new ModelStorage.Writer(this, coefficients);
  }

  /** The solver's account, with the certified gap. Empty in a model that was loaded. */
  public Optional<Result> result() {
    return Optional.ofNullable(result);
  }

  /** A row for each class; or in a binomial model one row. */
  public Matrix coefficientMatrix() {
    return new DenseMatrix(coefficients.width(), numFeatures(), coefficients.weights().clone());
  }

  public Vector interceptVector() {
    return new DenseVector(coefficients.intercepts().clone());
  }

  /** A binomial model's weights. */
  public Vector coefficients() {
    return new DenseVector(binomial().weights().clone());
  }

  /** A binomial model's intercept. */
  public double intercept() {
    return binomial().intercepts()[0];
  }

  /** The same classifier for use without Spark, with the labels 0, 1, 2, ... */
  public Model toUgmModel() {
    return toUgmModel(IntStream.range(0, numClasses()).mapToObj(Integer::toString).toList());
  }

  /** The same classifier for use without Spark, with a name for each class index. */
  public Model toUgmModel(List<String> labels) {
    double[][] rows = new double[coefficients.width()][numFeatures()];
    for (int i = 0; i < coefficients.weights().length; i++) {
      rows[i % rows.length][i / rows.length] = coefficients.weights()[i];
    }
    return Model.of(
        labels, rows, coefficients.intercepts(), "Spark ML, regParam " + getOrDefault(regParam()));
  }

  @Override
  public String uid() {
    return Uid.orAnnounced(uid);
  }

  /** Spark's two superclasses give this generic types that only a raw one can both satisfy. */
  @Override
  @SuppressWarnings("rawtypes")
  public scala.Tuple3 findSummaryModel() {
    return super.findSummaryModel();
  }

  @Override
  public int numClasses() {
    return coefficients.classes();
  }

  @Override
  public int numFeatures() {
    return coefficients.weights().length / coefficients.width();
  }

  @Override
  public Vector predictRaw(Vector features) {
    if (features.size() != numFeatures()) {
      throw new InputException(
          "the model has " + numFeatures() + " features, but a row has " + features.size());
    }
    double[] scores = coefficients.scores(FrameRows.copy(features, new Row()));
    return new DenseVector(scores.length == 1 ? new double[] {-scores[0], scores[0]} : scores);
  }

  @Override
  public Vector raw2probabilityInPlace(Vector raw) {
    double[] values = ((DenseVector) raw).values();
    double[] logs =
        coefficients.logProbabilities(
            coefficients.width() == 1 ? new double[] {values[1]} : values);
    Arrays.setAll(values, k -> Math.exp(logs[k]));
    return raw;
  }

  @Override
  public UgmLogisticRegressionModel copy(ParamMap extra) {
    return with(coefficients, extra).setParent(parent());
  }

  UgmLogisticRegressionModel with(Coefficients replaced, ParamMap extra) {
    return copyValues(new UgmLogisticRegressionModel(Uid.announce(uid()), replaced, result), extra);
  }

  private Coefficients binomial() {
    if (coefficients.width() > 1) {
      throw new IllegalStateException(
          "this model is multinomial; use coefficientMatrix and interceptVector");
    }
    return coefficients;
  }

  public DoubleParam regParam() {
    return settings.regParam();
  }

  public BooleanParam fitIntercept() {
    return settings.fitIntercept();
  }

  public BooleanParam standardization() {
    return settings.standardization();
  }

  public IntParam maxIter() {
    return settings.maxIter();
  }

  public DoubleParam tol() {
    return settings.tol();
  }

  public Param<String> family() {
    return settings.family();
  }

  public Param<String> solver() {
    return settings.solver();
  }

  public Param<String> weightCol() {
    return settings.weightCol();
  }
}
