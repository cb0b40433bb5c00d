package org.ugm.problems;

import org.ugm.api.InputException;
import org.ugm.data.read.Source;
import org.ugm.problems.model.Coefficients;
import org.ugm.problems.model.ModelContents;

/** The least probability at which a model predicts the second of its two classes. */
record Threshold(ModelContents model, double probability) {
  Threshold {
    if (!(probability >= 0 && probability <= 1)) {
      throw new InputException(
          "the threshold must be a probability from 0 to 1, but is " + probability);
    }
    Coefficients.Kind kind = model.coefficients().kind();
    if (!kind.hasProbabilities() || model.labels().size() != 2) {
      throw new InputException(
          "a threshold needs two classes with probabilities, but this "
              + kind
              + " model "
              + (kind.hasProbabilities()
                  ? "has " + model.labels().size() + " classes"
                  : kind.isRegression() ? "predicts numbers" : "gives only scores"));
    }
  }

  /**
   * The index of the predicted class, from the probability as it is reported so that the two agree.
   */
  int winner(double[] scores) {
    return Math.exp(model.coefficients().logProbabilities(scores)[1]) >= probability ? 1 : 0;
  }

  String note() {
    return Source.quote(model.labels().get(1))
        + " is predicted where its probability is at least "
        + probability
        + "; any accuracy, precision and recall count these predictions";
  }
}
