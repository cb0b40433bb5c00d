package org.ugm.problems;

import java.util.Arrays;
import java.util.List;
import org.ugm.api.InputException;
import org.ugm.data.read.Numbers;
import org.ugm.problems.model.Coefficients;

/** A model's answer for one row. Immutable. */
public final class Prediction {
  private final List<String> labels;
  private final double[] logProbabilities;

  Prediction(List<String> labels, double[] logProbabilities) {
    this.labels = labels;
    this.logProbabilities = logProbabilities;
  }

  /** The most probable class. */
  public String label() {
    return labels.get(Coefficients.argmax(logProbabilities));
  }

  /** The probabilities, in the order of {@link Model#labels}. */
  public double[] probabilities() {
    double[] probabilities = new double[logProbabilities.length];
    Arrays.setAll(probabilities, k -> Math.exp(logProbabilities[k]));
    return probabilities;
  }

  /** The probability of one class. */
  public double probability(String label) {
    int index = labels.indexOf(Numbers.label(label));
    if (index < 0) {
      throw InputException.unknown("label", label, labels);
    }
    return Math.exp(logProbabilities[index]);
  }

  @Override
  public String toString() {
    return label() + " " + Arrays.toString(probabilities());
  }
}
