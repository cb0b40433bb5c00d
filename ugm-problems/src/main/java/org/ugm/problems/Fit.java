package org.ugm.problems;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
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

  /** The standard error of a candidate's loss, from its spread over the folds; NaN if unknown. */
  default double standardError(Candidate candidate) {
    return Double.NaN;
  }

  /**
   * The least λ at which every penalised weight is zero, or as near to it as its bounds allow.
   * Empty if there is none, as for ridge.
   */
  default OptionalDouble lambdaMax() {
    return OptionalDouble.empty();
  }

  /**
   * The path of all the rows, from which cross-validation took the model. Empty without it, and for
   * plain ridge; {@link Trainer#path} then gives one.
   */
  default Optional<FittedPath> path() {
    return Optional.empty();
  }

  /** What was assumed in reading and training. */
  List<String> notes();
}
