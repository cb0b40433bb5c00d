package org.ugm.problems;

import org.ugm.api.InputException;
import java.util.Map;
import org.jspecify.annotations.Nullable;
import org.ugm.problems.read.Numbers;
import org.ugm.api.Options;
import java.util.TreeMap;

/**
 * Fits logistic regression to two classes and softmax regression to more, by minimising the
 * weighted mean loss + (λ/2)‖W‖². Immutable: each {@code with} method returns a copy.
 *
 * <pre>{@code
 * Model model = Trainer.defaults().fit(Dataset.read(path, "species")).model();
 * }</pre>
 */
public final class Trainer {
  /** How λ is set. */
  sealed interface Penalty {}

  record Lambda(double value) implements Penalty {}

  record InverseStrength(double c) implements Penalty {}

  record Folds(int count, long seed) implements Penalty {}

  /** Factors for the named classes, after balancing if asked. */
  record ClassWeights(boolean balanced, Map<String, Double> factors) {}

  final Penalty penalty;
  final ClassWeights classWeights;
  final boolean intercept;
  final @Nullable Boolean standardize;
  final Options options;

  private Trainer(Penalty penalty, ClassWeights classWeights, boolean intercept, @Nullable Boolean standardize, Options options) {
    this.penalty = penalty;
    this.classWeights = classWeights;
    this.intercept = intercept;
    this.standardize = standardize;
    this.options = options;
  }

  /** C = 1, an unpenalised intercept, and standardizing for numeric CSV columns alone. */
  public static Trainer defaults() {
    return new Trainer(new InverseStrength(1), new ClassWeights(false, Map.of()), true, null, Options.defaults());
  }

  public Trainer withLambda(double lambda) { return with(new Lambda(positive("lambda", lambda))); }

  /** Sets λ = 1/(C·rows), where each row counts by its weight. This is scikit-learn's C. */
  public Trainer withC(double c) { return with(new InverseStrength(positive("C", c))); }

  /** Picks the λ with the least held-out log loss, on stratified folds drawn with this seed. */
  public Trainer withCrossValidation(int folds, long seed) {
    if (folds < 2) { throw new InputException("cross-validation needs 2 or more folds, not " + folds); }
    return with(new Folds(folds, seed));
  }

  public Trainer withIntercept(boolean fitted) { return new Trainer(penalty, classWeights, fitted, standardize, options); }

  /** Whether to give features unit deviation. Only CSV columns are also centred. */
  public Trainer withStandardize(boolean scaled) { return new Trainer(penalty, classWeights, intercept, scaled, options); }

  /** Multiplies the weight of each row of the named classes. */
  public Trainer withClassWeights(Map<String, Double> factors) {
    Map<String, Double> spelled = new TreeMap<>();
    factors.forEach((label, factor) -> spelled.put(Numbers.label(label), positive("the weight of the class " + label, factor)));
    return new Trainer(penalty, new ClassWeights(false, spelled), intercept, standardize, options);
  }

  /** Gives every class the same total weight. */
  public Trainer withBalancedClasses() { return new Trainer(penalty, new ClassWeights(true, Map.of()), intercept, standardize, options); }

  /** Sets the solver, the tolerance, the limits and the threads. */
  public Trainer withOptions(Options solving) { return new Trainer(penalty, classWeights, intercept, standardize, solving); }

  /**
   * Trains. A solver that stops early still gives a model: see {@link Fit#result}.
   *
   * @throws InputException if the labels are no classes, or the model cannot fit in memory
   */
  public Fit fit(Dataset dataset) { return new Training(this, dataset).run(); }

  private Trainer with(Penalty chosen) { return new Trainer(chosen, classWeights, intercept, standardize, options); }

  private static double positive(String name, double value) {
    if (!(value > 0 && Double.isFinite(value))) { throw new InputException(name + " must be a number in (0, inf), not " + value); }
    return value;
  }
}
