package org.ugm.spark;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.spark.ml.classification.ProbabilisticClassifier;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.util.DefaultParamsReader;
import org.apache.spark.ml.util.DefaultParamsWritable;
import org.apache.spark.ml.util.Identifiable;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.ml.util.MetadataUtils;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.types.StructType;
import org.ugm.api.InputException;
import org.ugm.data.table.Labels;
import org.ugm.problems.loss.SoftmaxLoss;
import org.ugm.problems.model.Coefficients;
import org.ugm.problems.sums.ConfiguredLoss;
import org.ugm.spark.engine.SparkExamples;

/**
 * Logistic and softmax regression with an elastic-net penalty. It minimises the same objective as
 * MLlib's LogisticRegression with the same parameters, but {@code tol} is a certified bound on f −
 * f*.
 */
@SuppressWarnings({
  "unchecked",
  "this-escape"
}) // Scala's bridge methods; Spark's way of making parameters.
public final class UgmLogisticRegression
    extends ProbabilisticClassifier<Vector, UgmLogisticRegression, UgmLogisticRegressionModel>
    implements DefaultParamsWritable, UgmClassifierParams {
  /** Log odds that stand for infinite ones: the other side's probability rounds to zero. */
  static final double CERTAIN = 1000;

  private static final long serialVersionUID = 1;

  private final String uid;

  public UgmLogisticRegression() {
    this(Identifiable.randomUID("ugmLogReg"));
  }

  public UgmLogisticRegression(String uid) {
    this(Uid.announce(uid));
  }

  private UgmLogisticRegression(Uid uid) {
    this.uid = uid.value();
    setDefaults(this);
  }

  static void setDefaults(UgmClassifierParams params) {
    FrameFit.setDefaults(params);
    Thresholds.setDefault(params);
    params.setDefault(params.family(), "auto");
  }

  /** The reader that pipelines look for. */
  public static MLReader<UgmLogisticRegression> read() {
    return new DefaultParamsReader<>();
  }

  public static UgmLogisticRegression load(String path) {
    return read().load(path);
  }

  @Override
  public Param<String> weightCol() {
    return FrameFit.weightCol(this);
  }

  /** How Scala sets the field of a trait. There is none here. */
  @Override
  public void org$apache$spark$ml$param$shared$HasWeightCol$_setter_$weightCol_$eq(
      Param<String> unused) {}

  @Override
  public String uid() {
    return Uid.orAnnounced(uid);
  }

  @Override
  public UgmLogisticRegression copy(ParamMap extra) {
    return defaultCopy(extra);
  }

  @Override
  public StructType transformSchema(StructType schema) {
    FrameFit.requireNumeric(schema, getWeightCol());
    return super.transformSchema(schema);
  }

  @Override
  public UgmLogisticRegressionModel train(Dataset<?> frame) {
    try (SparkExamples rows =
        FrameRows.of(
            frame, this, getFeaturesCol(), getLabelCol(), "", UgmLogisticRegression::objectionTo)) {
      double[] totals = classTotals(frame, rows);
      boolean binomial = totals.length == 2 && !getFamily().equalsIgnoreCase("multinomial");
      if (!binomial && getFamily().equalsIgnoreCase("binomial")) {
        throw new InputException(
            "the family binomial needs two classes, but there are " + totals.length);
      }
      double[] thresholds = Thresholds.inForce(this, binomial);
      if (thresholds.length > 0 && thresholds.length != totals.length) {
        throw new InputException(
            "there are " + totals.length + " classes, but " + thresholds.length + " thresholds");
      }
      return new UgmLogisticRegressionModel(
          Uid.announce(uid()), fitClasses(rows, totals, binomial), frame);
    }
  }

  private static Optional<String> objectionTo(double label) {
    return label >= 0 && label < Labels.MOST_CLASSES && label == Math.rint(label)
        ? Optional.empty()
        : Optional.of(
            "labels must be class indices 0, 1, 2, ... below "
                + Labels.MOST_CLASSES
                + ", not "
                + label);
  }

  /** The weight of each class. The label's metadata may name classes that these rows lack. */
  private double[] classTotals(Dataset<?> frame, SparkExamples rows) {
    double[] totals = rows.labels().classTotals();
    int declared =
        MetadataUtils.getNumClasses(frame.schema().apply(getLabelCol()))
            .fold(() -> totals.length, count -> (Integer) count);
    if (declared < totals.length) {
      throw new InputException(
          "the metadata of "
              + getLabelCol()
              + " has "
              + declared
              + " classes, but a row has the label "
              + (totals.length - 1));
    }
    return Arrays.copyOf(totals, Math.max(2, declared));
  }

  /** With intercepts, a class without rows is best given no chance at all, and so is left out. */
  private FrameFit fitClasses(SparkExamples rows, double[] totals, boolean binomial) {
    int[] present =
        IntStream.range(0, totals.length)
            .filter(k -> totals[k] > 0 || !getFitIntercept())
            .toArray();
    if (present.length == totals.length) {
      return FrameFit.of(
          this, rows, binomial ? ConfiguredLoss.forClasses(2) : softmax(totals.length), new int[0]);
    }
    int features = rows.shape().columns();
    if (binomial) {
      double certain = present[0] == 1 ? Double.POSITIVE_INFINITY : Double.NEGATIVE_INFINITY;
      return new FrameFit(
          new Coefficients(
              Coefficients.Kind.LOGISTIC, new double[features], new double[] {certain}),
          null);
    }
    double[] weights = new double[Math.multiplyExact(features, totals.length)];
    double[] intercepts = new double[totals.length];
    Coefficients all = new Coefficients(Coefficients.Kind.SOFTMAX, weights, intercepts);
    if (present.length == 1) {
      intercepts[present[0]] = Double.POSITIVE_INFINITY;
      return new FrameFit(all, null);
    }
    FrameFit fit =
        FrameFit.of(
            this,
            rows,
            softmax(present.length),
            IntStream.range(0, totals.length).map(k -> Arrays.binarySearch(present, k)).toArray());
    Arrays.fill(intercepts, -CERTAIN);
    for (int k = 0; k < present.length; k++) {
      intercepts[present[k]] = fit.coefficients().intercepts()[k];
      for (int j = 0; j < features; j++) {
        weights[j * totals.length + present[k]] =
            fit.coefficients().weights()[j * present.length + k];
      }
    }
    return new FrameFit(all, fit.result());
  }

  private static ConfiguredLoss softmax(int classes) {
    return new ConfiguredLoss(new SoftmaxLoss(), Map.of(), classes);
  }

  @Override
  public UgmLogisticRegression setThresholds(double[] values) {
    Thresholds.setAll(this, values);
    return this;
  }

  @Override
  public double[] getThresholds() {
    return Thresholds.all(this);
  }

  public UgmLogisticRegression setThreshold(double value) {
    Thresholds.setOne(this, value);
    return this;
  }

  public UgmLogisticRegression setRegParam(double value) {
    set(regParam(), value);
    return this;
  }

  public UgmLogisticRegression setElasticNetParam(double value) {
    set(elasticNetParam(), value);
    return this;
  }

  public UgmLogisticRegression setFitIntercept(boolean value) {
    set(fitIntercept(), value);
    return this;
  }

  public UgmLogisticRegression setStandardization(boolean value) {
    set(standardization(), value);
    return this;
  }

  public UgmLogisticRegression setMaxIter(int value) {
    set(maxIter(), value);
    return this;
  }

  public UgmLogisticRegression setTol(double value) {
    set(tol(), value);
    return this;
  }

  public UgmLogisticRegression setSolver(String value) {
    set(solver(), value);
    return this;
  }

  public UgmLogisticRegression setWeightCol(String value) {
    set(weightCol(), value);
    return this;
  }

  public UgmLogisticRegression setFamily(String value) {
    set(family(), value);
    return this;
  }
}
