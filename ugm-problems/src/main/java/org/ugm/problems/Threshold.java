package org.ugm.problems;

import org.ugm.api.InputException;
import org.ugm.data.read.Source;
import org.ugm.problems.model.Coefficients;
import org.ugm.problems.model.ModelContents;
import org.ugm.problems.model.Tally;

/** The least probability at which a model predicts the second of its two classes. */
record Threshold(ModelContents model, double probability) {
  /** What an evaluation measures: a classifier that decides by the sign of one margin. */
  static final Coefficients RULE =
      new Coefficients(Coefficients.Kind.MARGIN, new double[0], new double[1]);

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

  /** The index of the predicted class. */
  int winner(double[] scores) {
    return margin(scores) > 0 ? 1 : 0;
  }

  void count(Tally tally, double[] scores, double truth) {
    tally.add(RULE, new double[] {margin(scores)}, truth);
  }

  String note() {
    return Source.quote(model.labels().get(1))
        + " is predicted where its probability is at least "
        + probability
        + "; any accuracy and confusion matrix count these predictions";
  }

  /** From the probability as it is reported, so that the two agree to the last digit. */
  private double margin(double[] scores) {
    double excess = Math.exp(model.coefficients().logProbabilities(scores)[1]) - probability;
    return excess == 0 ? Double.MIN_VALUE : excess;
  }
}
