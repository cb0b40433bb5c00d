package org.ugm.problems;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.PriorityQueue;
import org.ugm.api.InputException;
import org.ugm.problems.model.Coefficients;
import org.ugm.problems.model.ModelContents;
import org.ugm.problems.model.Scaling;

/**
 * A model as a person reads it: named weights in the units of the training file. A score is its
 * intercept plus the sum of weight times value, where a text column's level is 1 or 0. Immutable.
 *
 * <pre>{@code
 * ModelSummary.of(model).largestWeights(5).forEach(System.out::println);
 * }</pre>
 */
public final class ModelSummary {
  /**
   * What one feature adds to one score.
   *
   * @param feature a column, "column=level", or an index as the file gives it
   * @param label the class whose score it is; empty if the model has one score
   * @param weight the change in the score for one of the file's units
   * @param standardized the change for one standard deviation, or for having a level; empty if the
   *     model holds no deviations
   * @param oddsRatio what one unit multiplies the odds by; empty if scores are not log odds
   */
  public record Weight(
      String feature,
      Optional<String> label,
      double weight,
      OptionalDouble standardized,
      OptionalDouble oddsRatio) {}

  /** What a column of the training file is to the model. */
  public enum Role {
    NUMBER,
    TEXT,
    LABEL,
    /** Left out, or read as sample weights. */
    UNUSED,
    /** Added to the score as it is. */
    OFFSET,
    /** Its logarithm is added to the score. */
    EXPOSURE
  }

  /**
   * How a column of the training file was read.
   *
   * @param position where it stood, from 0
   * @param name empty if the model does not hold it
   * @param description the same in words, with its scaling and what stands for a missing value
   */
  public record ColumnUse(int position, Optional<String> name, Role role, String description) {}

  private final ModelContents model;
  private final Coefficients fitted;
  private final Scaling scaling;

  private ModelSummary(ModelContents model) {
    this.model = model;
    fitted = model.coefficients();
    scaling = Scaling.of(model);
  }

  public static ModelSummary of(Model model) {
    return new ModelSummary(model.contents());
  }

  /** Every weight, largest first: see {@link #isStandardized}. */
  public List<Weight> weights() {
    return largestWeights(Integer.MAX_VALUE);
  }

  /** The first of {@link #weights}, without the cost of the rest. */
  public List<Weight> largestWeights(int count) {
    if (count < 0) {
      throw new InputException("the number of weights must be 0 or more, not " + count);
    }
    double[] encoded = fitted.weights();
    Comparator<Integer> largestFirst =
        Comparator.<Integer>comparingDouble(i -> -Math.abs(encoded[i])).thenComparingInt(i -> i);
    PriorityQueue<Integer> kept = new PriorityQueue<>(largestFirst.reversed());
    for (int i = 0; i < encoded.length && count > 0; i++) {
      if (kept.size() < count) {
        kept.add(i);
      } else if (Math.abs(encoded[i]) > Math.abs(encoded[kept.element()])) {
        kept.remove();
        kept.add(i);
      }
    }
    List<String> names = model.encoding().featureNames();
    return kept.stream().sorted(largestFirst).map(i -> weight(i, names)).toList();
  }

  private Weight weight(int index, List<String> names) {
    int feature = index / fitted.width();
    int score = index % fitted.width();
    return new Weight(
        names.get(feature),
        fitted.width() == 1 ? Optional.empty() : Optional.of(model.labels().get(score)),
        inFileUnits(feature, score),
        isStandardized() ? OptionalDouble.of(fitted.weights()[index]) : OptionalDouble.empty(),
        oddsRatio(feature, score));
  }

  private double inFileUnits(int feature, int score) {
    return fitted.weights()[feature * fitted.width() + score] / scaling.scale(feature);
  }

  private OptionalDouble oddsRatio(int feature, int score) {
    double weight = inFileUnits(feature, score);
    return switch (fitted.kind()) {
      case LOGISTIC, ONE_AGAINST_REST -> OptionalDouble.of(Math.exp(weight));
      // Softmax has odds only between two classes.
      case SOFTMAX ->
          fitted.width() == 2
              ? OptionalDouble.of(Math.exp(weight - inFileUnits(feature, 1 - score)))
              : OptionalDouble.empty();
      case MARGIN, LINEAR, LOG_LINEAR -> OptionalDouble.empty();
    };
  }

  /** The intercept of each score, to go with the weights in the file's units. */
  public double[] intercepts() {
    double[] intercepts = fitted.intercepts().clone();
    int features = model.encoding().width();
    for (int j = 0; j < features; j++) {
      int feature = j;
      Arrays.setAll(
          intercepts, k -> intercepts[k] - inFileUnits(feature, k) * scaling.centre(feature));
    }
    return intercepts;
  }

  /**
   * Whether weights are ordered by standardized size. If not, the model holds no deviations, and
   * the order is by the weights themselves, which depends on each feature's unit.
   */
  public boolean isStandardized() {
    return scaling.isStandardized();
  }

  /** The training file's columns in order; none if features are known by index. */
  public List<ColumnUse> columns() {
    return ColumnUses.of(model.encoding(), isStandardized());
  }
}
