package org.ugm.problems;

import java.util.Map;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.ugm.api.InputException;
import org.ugm.api.Options;
import org.ugm.api.Solver;
import org.ugm.core.Plugins;
import org.ugm.data.read.Numbers;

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

  /** The options, and a solver to use in place of the one that they name. */
  record Solving(@Nullable Solver solver, Options options) {
    Solver chosen() {
      return solver != null ? solver : Plugins.installed().solver(options.solver());
    }
  }

  final Penalty penalty;
  final ClassWeights classWeights;
  final boolean intercept;
  final @Nullable Boolean standardize;
  final Solving solving;

  private Trainer(
      Penalty penalty,
      ClassWeights classWeights,
      boolean intercept,
      @Nullable Boolean standardize,
      Solving solving) {
    this.penalty = penalty;
    this.classWeights = classWeights;
    this.intercept = intercept;
    this.standardize = standardize;
    this.solving = solving;
  }

  /** C = 1, an unpenalised intercept, and standardizing for numeric CSV columns alone. */
  public static Trainer defaults() {
    return new Trainer(
        new InverseStrength(1),
        new ClassWeights(false, Map.of()),
        true,
        null,
        new Solving(null, Options.defaults()));
  }

  public Trainer withLambda(double lambda) {
    return with(new Lambda(positive("lambda", lambda)));
  }

  /** Sets λ = 1/(C·rows), where each row counts by its weight. This is scikit-learn's C. */
  public Trainer withC(double c) {
    return with(new InverseStrength(positive("C", c)));
  }

  /** Picks the λ with the least held-out log loss, on stratified folds drawn with this seed. */
  public Trainer withCrossValidation(int folds, long seed) {
    if (folds < 2) {
      throw new InputException("cross-validation needs 2 or more folds, not " + folds);
    }
    return with(new Folds(folds, seed));
  }

  public Trainer withIntercept(boolean fitted) {
    return new Trainer(penalty, classWeights, fitted, standardize, solving);
  }

  /** Whether to give features unit deviation. Only CSV columns are also centred. */
  public Trainer withStandardize(boolean scaled) {
    return new Trainer(penalty, classWeights, intercept, scaled, solving);
  }

  /** Multiplies the weight of each row of the named classes. */
  public Trainer withClassWeights(Map<String, Double> factors) {
    Map<String, Double> spelled = new TreeMap<>();
    factors.forEach(
        (label, factor) ->
            spelled.put(
                Numbers.label(label), positive("the weight of the class " + label, factor)));
    return new Trainer(penalty, new ClassWeights(false, spelled), intercept, standardize, solving);
  }

  /** Gives every class the same total weight. */
  public Trainer withBalancedClasses() {
    return new Trainer(penalty, new ClassWeights(true, Map.of()), intercept, standardize, solving);
  }

  /** Sets the solver, the tolerance, the limits and the threads. */
  public Trainer withOptions(Options options) {
    return new Trainer(
        penalty, classWeights, intercept, standardize, new Solving(solving.solver(), options));
  }

  /** Uses this solver, whichever the options name. */
  public Trainer withSolver(Solver solver) {
    return new Trainer(
        penalty, classWeights, intercept, standardize, new Solving(solver, solving.options()));
  }

  /**
   * Trains. A solver that stops early still gives a model: see {@link Fit#result}.
   *
   * @throws InputException if the labels are no classes, or the model cannot fit in memory
   */
  public Fit fit(Dataset dataset) {
    return new Training(this, dataset).run();
  }

  private Trainer with(Penalty chosen) {
    return new Trainer(chosen, classWeights, intercept, standardize, solving);
  }

  private static double positive(String name, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new InputException(name + " must be a number in (0, inf), not " + value);
    }
    return value;
  }
}
