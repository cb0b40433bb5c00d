package org.ugm.problems.model;

import java.io.Serializable;
import java.util.Arrays;
import java.util.Locale;
import org.ugm.api.Loss;
import org.ugm.core.linalg.Row;
import org.ugm.problems.objective.LinearObjective;

/**
 * A linear model over encoded features.
 *
 * @param kind what its scores mean
 * @param weights flat, with each feature's weights side by side
 * @param intercepts one for each score
 */
public record Coefficients(Kind kind, double[] weights, double[] intercepts)
    implements Serializable {
  /** What scores mean. A model file says so itself, and so predicts without its loss's jar. */
  public enum Kind {
    /** One score: the log odds of the second class. */
    LOGISTIC,
    SOFTMAX,
    /** A logistic model for each class, normalised, as in LIBLINEAR. */
    ONE_AGAINST_REST,
    /** The greatest score wins, or one score's sign decides. There are no probabilities. */
    MARGIN,
    /** The score is the predicted number. */
    LINEAR,
    /** The score is the logarithm of the predicted number. */
    LOG_LINEAR;

    public static Kind of(Loss loss) {
      boolean log = loss.link() == Loss.Link.LOG;
      return switch (loss.target()) {
        case NUMBER -> log ? LOG_LINEAR : LINEAR;
        case TWO_CLASSES -> log ? LOGISTIC : MARGIN;
        case CLASSES -> log ? SOFTMAX : MARGIN;
      };
    }

    public boolean isRegression() {
      return this == LINEAR || this == LOG_LINEAR;
    }

    public boolean hasProbabilities() {
      return !isRegression() && this != MARGIN;
    }

    double[] logProbabilities(double[] scores) {
      double[] logs = this == LOGISTIC ? new double[] {0, scores[0]} : scores.clone();
      for (int k = 0; k < logs.length; k++) {
        double score = Math.max(-1e300, Math.min(1e300, logs[k]));
        logs[k] =
            this == ONE_AGAINST_REST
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

    @Override
    public String toString() {
      return name().toLowerCase(Locale.ROOT).replace('_', '-');
    }
  }

  /** The coefficients that minimising a loss has found. */
  public static Coefficients of(Loss loss, LinearObjective.Solution solution) {
    return new Coefficients(Kind.of(loss), solution.result().point(), solution.intercepts());
  }

  /** A logistic model if there is one score, and otherwise a softmax model. */
  public static Coefficients ofLogOdds(double[] weights, double[] intercepts) {
    return new Coefficients(
        intercepts.length == 1 ? Kind.LOGISTIC : Kind.SOFTMAX, weights, intercepts);
  }

  /** The number of scores. */
  public int width() {
    return intercepts.length;
  }

  /** The number of weights that are not exactly zero. */
  public int nonZeros() {
    return (int) Arrays.stream(weights).filter(weight -> weight != 0).count();
  }

  /** The number of classes; none for regression. */
  public int classes() {
    return kind.isRegression() ? 0 : Math.max(2, width());
  }

  /** The number that a regression predicts. */
  public double value(double[] scores) {
    return kind == Kind.LOG_LINEAR ? Math.exp(scores[0]) : scores[0];
  }

  /** The index of the class that a classifier predicts. */
  public int winner(double[] scores) {
    return scores.length == 1 ? (scores[0] > 0 ? 1 : 0) : argmax(scores);
  }

  /** The class with the greatest probability for its threshold, if there are any thresholds. */
  public int winner(double[] scores, double[] thresholds) {
    if (thresholds.length == 0) {
      return winner(scores);
    }
    double[] logs = logProbabilities(scores);
    Arrays.setAll(logs, k -> logs[k] - Math.log(thresholds[k]));
    return argmax(logs);
  }

  public double[] scores(Row features) {
    if (intercepts.length == 1) {
      // The common case, with its sum in a register.
      double score = intercepts[0];
      for (int p = 0; p < features.size(); p++) {
        score += features.value(p) * weights[features.index(p)];
      }
      return new double[] {score};
    }
    double[] scores = intercepts.clone();
    for (int p = 0; p < features.size(); p++) {
      for (int k = 0; k < scores.length; k++) {
        scores[k] += features.value(p) * weights[features.index(p) * scores.length + k];
      }
    }
    return scores;
  }

  /** The same with an offset, which only a model with one score can have. */
  public double[] scores(Row features, double offset) {
    double[] scores = scores(features);
    scores[0] += offset;
    return scores;
  }

  /** The logarithm of each class's probability. It is finite for all scores but NaN. */
  public double[] logProbabilities(double[] scores) {
    return kind.logProbabilities(scores);
  }

  /** The index of the first greatest value. */
  private static int argmax(double[] values) {
    int best = 0;
    for (int k = 1; k < values.length; k++) {
      best = values[k] > values[best] ? k : best;
    }
    return best;
  }
}
