package org.ugm.spark;

import java.util.Arrays;
import java.util.Map;
import java.util.stream.DoubleStream;
import org.apache.spark.ml.classification.ProbabilisticClassifier;
import org.apache.spark.ml.linalg.Vector;
import org.apache.spark.ml.param.BooleanParam;
import org.apache.spark.ml.param.DoubleParam;
import org.apache.spark.ml.param.IntParam;
import org.apache.spark.ml.param.Param;
import org.apache.spark.ml.param.ParamMap;
import org.apache.spark.ml.util.DefaultParamsReader;
import org.apache.spark.ml.util.DefaultParamsWritable;
import org.apache.spark.ml.util.Identifiable;
import org.apache.spark.ml.util.MLReader;
import org.apache.spark.sql.Dataset;
import org.slf4j.LoggerFactory;
import org.ugm.api.InputException;
import org.ugm.api.Options;
import org.ugm.api.Result;
import org.ugm.api.Solver;
import org.ugm.core.Plugins;
import org.ugm.data.table.IndexedEncoding;
import org.ugm.problems.loss.SoftmaxLoss;
import org.ugm.problems.model.Coefficients;
import org.ugm.problems.objective.LinearLoss;
import org.ugm.problems.objective.LinearObjective;
import org.ugm.problems.sums.ConfiguredLoss;
import org.ugm.spark.engine.SparkExamples;

/**
 * Logistic and softmax regression with an L2 penalty. It minimises the same objective as MLlib's
 * LogisticRegression with the same parameters, but {@code tol} is a certified bound on f − f*.
 */
@SuppressWarnings({
  "unchecked",
  "this-escape"
}) // Scala's bridge methods; Spark's way of making parameters.
public final class UgmLogisticRegression
    extends ProbabilisticClassifier<Vector, UgmLogisticRegression, UgmLogisticRegressionModel>
    implements DefaultParamsWritable {
  private static final long serialVersionUID = 1;

  private final String uid;
  private final TrainingParams settings;

  public UgmLogisticRegression() {
    this(Identifiable.randomUID("ugmLogReg"));
  }

  public UgmLogisticRegression(String uid) {
    this(Uid.announce(uid));
  }

  private UgmLogisticRegression(Uid uid) {
    this.uid = uid.value();
    settings = TrainingParams.of(this);
    settings.setDefaults(this);
  }

  /** The reader that pipelines look for. */
  public static MLReader<UgmLogisticRegression> read() {
    return new DefaultParamsReader<>();
  }

  public static UgmLogisticRegression load(String path) {
    return read().load(path);
  }

  @Override
  public String uid() {
    return Uid.orAnnounced(uid);
  }

  @Override
  public UgmLogisticRegression copy(ParamMap extra) {
    return defaultCopy(extra);
  }

  @Override
  @SuppressWarnings("try") // The unscaled rows are let go early, to halve the memory.
  public UgmLogisticRegressionModel train(Dataset<?> frame) {
    Solver solver = Plugins.installed().solver(getSolver());
    try (SparkExamples raw =
        new SparkExamples(FrameRows.of(frame, getFeaturesCol(), getLabelCol(), getWeightCol()))) {
      int classes = raw.summary().greatestLabel() + 1;
      if (classes < 2
          || (classes > 2 && getFamily().equals("binomial"))
          || !(raw.shape().totalWeight() > 0)) {
        throw new InputException(
            "training needs rows of positive weight in two or more classes, and just two if the"
                + " family is binomial; there are "
                + classes);
      }
      ConfiguredLoss loss =
          getFamily().equals("multinomial")
              ? new ConfiguredLoss(new SoftmaxLoss(), Map.of(), classes)
              : ConfiguredLoss.forClasses(classes);
      if (!getStandardization()) {
        return solve(raw, loss, solver, new double[0]);
      }
      double[] scales = sampleDeviations(raw);
      try (SparkExamples scaled =
          raw.transformed(
              new IndexedEncoding(1, scales.length, scales),
              DoubleStream.generate(() -> 1).limit(classes).toArray())) {
        raw.close();
        return solve(scaled, loss, solver, scales);
      }
    }
  }

  /** MLlib divides by the unbiased deviation, not the population's. */
  private static double[] sampleDeviations(SparkExamples rows) {
    double total = rows.shape().totalWeight();
    double share = 1 - rows.summary().squaredWeights() / total / total;
    return Arrays.stream(rows.scales())
        .map(scale -> share > 0 ? scale / Math.sqrt(share) : scale)
        .toArray();
  }

  private UgmLogisticRegressionModel solve(
      SparkExamples rows, ConfiguredLoss loss, Solver solver, double[] scales) {
    LinearObjective objective =
        new LinearLoss(rows, loss, getFitIntercept()).penalised(getRegParam());
    Options options = Options.defaults().withTolerance(getTol()).withMaxIterations(getMaxIter());
    LinearObjective.Solution solution = objective.minimize(solver, options);
    Result result = solution.result();
    if (!result.status().isSuccess()) {
      LoggerFactory.getLogger(UgmLogisticRegression.class)
          .warn("{} stopped unconverged: {}", uid(), result.message());
    }
    Coefficients found = Coefficients.of(loss.plugin(), solution);
    for (int i = 0; i < scales.length * loss.width(); i++) {
      found.weights()[i] /= scales[i / loss.width()];
    }
    return new UgmLogisticRegressionModel(Uid.announce(uid()), found, result);
  }

  public DoubleParam regParam() {
    return settings.regParam();
  }

  public double getRegParam() {
    return (Double) getOrDefault(regParam());
  }

  public UgmLogisticRegression setRegParam(double value) {
    set(regParam(), value);
    return this;
  }

  public BooleanParam fitIntercept() {
    return settings.fitIntercept();
  }

  public boolean getFitIntercept() {
    return (Boolean) getOrDefault(fitIntercept());
  }

  public UgmLogisticRegression setFitIntercept(boolean value) {
    set(fitIntercept(), value);
    return this;
  }

  public BooleanParam standardization() {
    return settings.standardization();
  }

  public boolean getStandardization() {
    return (Boolean) getOrDefault(standardization());
  }

  public UgmLogisticRegression setStandardization(boolean value) {
    set(standardization(), value);
    return this;
  }

  public IntParam maxIter() {
    return settings.maxIter();
  }

  public int getMaxIter() {
    return (Integer) getOrDefault(maxIter());
  }

  public UgmLogisticRegression setMaxIter(int value) {
    set(maxIter(), value);
    return this;
  }

  public DoubleParam tol() {
    return settings.tol();
  }

  public double getTol() {
    return (Double) getOrDefault(tol());
  }

  public UgmLogisticRegression setTol(double value) {
    set(tol(), value);
    return this;
  }

  public Param<String> family() {
    return settings.family();
  }

  public String getFamily() {
    return getOrDefault(family());
  }

  public UgmLogisticRegression setFamily(String value) {
    set(family(), value);
    return this;
  }

  public Param<String> solver() {
    return settings.solver();
  }

  public String getSolver() {
    return getOrDefault(solver());
  }

  public UgmLogisticRegression setSolver(String value) {
    set(solver(), value);
    return this;
  }

  public Param<String> weightCol() {
    return settings.weightCol();
  }

  public String getWeightCol() {
    return getOrDefault(weightCol());
  }

  public UgmLogisticRegression setWeightCol(String value) {
    set(weightCol(), value);
    return this;
  }
}
