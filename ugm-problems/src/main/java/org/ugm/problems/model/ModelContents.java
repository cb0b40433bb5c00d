package org.ugm.problems.model;

import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.DoubleStream;
import org.ugm.api.InputException;
import org.ugm.core.io.Text;
import org.ugm.data.table.Encoding;
import org.ugm.data.table.Offset;

/**
 * What a model consists of.
 *
 * @param labels the classes, in order; none for regression
 * @param encoding the preprocessing
 * @param coefficients the linear model
 * @param provenance how it was made: texts, numbers and flags
 * @param thresholds what each class's probability is divided by before the greatest is chosen; or
 *     none
 */
public record ModelContents(
    List<String> labels,
    Encoding encoding,
    Coefficients coefficients,
    Map<String, Object> provenance,
    double[] thresholds) {
  public ModelContents(
      List<String> labels,
      Encoding encoding,
      Coefficients coefficients,
      Map<String, Object> provenance) {
    this(labels, encoding, coefficients, provenance, new double[0]);
  }

  /** Refuses parts that do not fit together, as a damaged file's may not. */
  public ModelContents {
    labels = List.copyOf(labels);
    provenance = Collections.unmodifiableMap(new LinkedHashMap<>(provenance));
    int scores = coefficients.width();
    boolean fits =
        switch (coefficients.kind()) {
          case LOGISTIC, LINEAR, LOG_LINEAR -> scores == 1;
          case SOFTMAX, ONE_AGAINST_REST -> scores > 1;
          case MARGIN -> scores > 0;
        };
    if (!fits
        || labels.size() != coefficients.classes()
        || Set.copyOf(labels).size() != labels.size()) {
      throw new InputException("the labels do not match the " + Text.count(scores, "intercept"));
    }
    if (thresholds.length > 0) {
      requireThresholds(coefficients, thresholds);
    }
    Offset offset = encoding.offset();
    if (offset != null
        && (scores > 1
            || (offset.isExposure() && coefficients.kind() != Coefficients.Kind.LOG_LINEAR))) {
      throw new InputException(
          "a "
              + coefficients.kind()
              + " model with "
              + Text.count(scores, "score")
              + " cannot have an "
              + offset.noun());
    }
    if (coefficients.weights().length != (long) encoding.width() * scores) {
      throw new InputException(
          "there are "
              + coefficients.weights().length
              + " weights, not "
              + (long) encoding.width() * scores);
    }
    if (!DoubleStream.concat(
            Arrays.stream(coefficients.weights()), Arrays.stream(coefficients.intercepts()))
        .allMatch(Double::isFinite)) {
      throw new InputException(
          "a coefficient is not a finite number; the features may be too large");
    }
  }

  /** The index of the class that a classifier predicts. */
  public int winner(double[] scores) {
    return coefficients.winner(scores, thresholds);
  }

  private static void requireThresholds(Coefficients coefficients, double[] thresholds) {
    if (!coefficients.kind().hasProbabilities()) {
      throw new InputException(
          "thresholds need probabilities, which a " + coefficients.kind() + " model does not give");
    }
    if (thresholds.length != coefficients.classes()
        || !Arrays.stream(thresholds).allMatch(t -> t >= 0 && Double.isFinite(t))
        || Arrays.stream(thresholds).filter(t -> t == 0).count() > 1) {
      throw new InputException(
          "there must be a threshold for each of the "
              + coefficients.classes()
              + " classes, all above 0 but for one that may be 0, not "
              + Arrays.toString(thresholds));
    }
  }
}
