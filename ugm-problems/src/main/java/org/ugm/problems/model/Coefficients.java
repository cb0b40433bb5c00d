package org.ugm.problems.model;

import java.io.Serializable;
import java.util.Locale;
import org.ugm.core.linalg.Row;
import org.ugm.problems.objective.LinearObjective;
import org.ugm.problems.objective.Loss;

/**
 * A linear classifier over encoded features.
 *
 * @param link how scores become probabilities
 * @param weights flat, with each feature's weights side by side
 * @param intercepts one for each score
 */
public record Coefficients(Link link, double[] weights, double[] intercepts)
    implements Serializable {
  /** How scores become probabilities. */
  public enum Link {
    /** One score: the log odds of the second class. */
    LOGISTIC,
    SOFTMAX,
    /** A logistic model for each class, normalised, as in LIBLINEAR. */
    ONE_AGAINST_REST;

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** The loss that training uses for this many classes. */
  public static Loss lossFor(int classes) {
    return classes == 2 ? Loss.logistic() : Loss.softmax(classes);
  }

  /** The coefficients that minimising {@link #lossFor} has found. */
  public static Coefficients of(LinearObjective.Solution solution) {
    double[] intercepts = solution.intercepts();
    return new Coefficients(
        intercepts.length == 1 ? Link.LOGISTIC : Link.SOFTMAX,
        solution.result().point(),
        intercepts);
  }

  /** The number of scores. */
  public int width() {
    return intercepts.length;
  }

  public int classes() {
    return link == Link.LOGISTIC ? 2 : width();
  }

  public double[] scores(Row features) {
    double[] scores = intercepts.clone();
    for (int p = 0; p < features.size(); p++) {
      for (int k = 0; k < scores.length; k++) {
        scores[k] += features.value(p) * weights[features.index(p) * scores.length + k];
      }
    }
    return scores;
  }

  /** The logarithm of each class's probability. It is finite for all scores but NaN. */
  public double[] logProbabilities(double[] scores) {
    double[] logs = link == Link.LOGISTIC ? new double[] {0, scores[0]} : scores.clone();
    for (int k = 0; k < logs.length; k++) {
      double score = Math.max(-1e300, Math.min(1e300, logs[k]));
      logs[k] =
          link == Link.ONE_AGAINST_REST
              ? Math.min(score, 0) - Math.log1p(Math.exp(-Math.abs(score)))
              : score;
    }
    int best = argmax(logs);
    double greatest = logs[best];
    double others = 0;
    for (int k = 0; k < logs.length; k++) {
      others += k == best ? 0 : Math.exp(logs[k] - greatest);
    }
    double excess = Math.log(1 + others);
    for (int k = 0; k < logs.length; k++) {
      logs[k] = logs[k] - greatest - excess;
    }
    return logs;
  }

  /** The index of the first greatest value. */
  public static int argmax(double[] values) {
    int best = 0;
    for (int k = 1; k < values.length; k++) {
      best = values[k] > values[best] ? k : best;
    }
    return best;
  }
}
