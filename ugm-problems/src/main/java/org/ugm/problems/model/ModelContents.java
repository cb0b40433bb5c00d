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
 */
public record ModelContents(
    List<String> labels,
    Encoding encoding,
    Coefficients coefficients,
    Map<String, Object> provenance) {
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
}
