package org.ugm.problems;

import java.util.List;
import org.ugm.api.Result;

/** A trained model, with how it came about. Immutable. */
public interface Fit {
  /**
   * One λ of a cross-validation, and how it did on the held-out rows.
   *
   * @param logLoss the weighted mean of the loss that is fitted, which by default is the log loss
   * @param accuracy NaN for regression
   */
  record Candidate(double lambda, double logLoss, double accuracy) {
    /** The held-out loss, by a name that suits every loss. */
    public double loss() {
      return logLoss;
    }
  }

  Model model();

  /** The solver's account: why it stopped, the certified gap, the cost. */
  Result result();

  double lambda();

  /** How the model does on its training rows. */
  Evaluation training();

  /** The path that cross-validation tried; empty without it. */
  List<Candidate> candidates();

  /** What was assumed in reading and training. */
  List<String> notes();
}
