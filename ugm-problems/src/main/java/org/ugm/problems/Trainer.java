package org.ugm.problems;

import java.util.Map;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.ugm.api.Arguments;
import org.ugm.api.InputException;
import org.ugm.api.Loss;
import org.ugm.api.Objective;
import org.ugm.api.Options;
import org.ugm.api.Solver;
import org.ugm.core.Plugins;
import org.ugm.data.read.Numbers;

/**
 * Fits a linear model by minimising the weighted mean loss + (λ/2)‖W‖². The loss is by default
 * logistic for two classes and softmax for more. Immutable: each {@code with} method returns a
 * copy.
 *
 * <pre>{@code
 * Model model = Trainer.defaults().fit(Dataset.read(path, "species")).model();
 * }</pre>
 */
public final class Trainer {
  private static final Trainer DEFAULTS = new Trainer(new Settings());

  // Final, so that a finished copy is safely published to other threads.
  private final Settings settings;

  private Trainer(Settings settings) {
    this.settings = settings;
  }

  /** C = 1, an unpenalised intercept, and standardizing for numeric CSV columns alone. */
  public static Trainer defaults() {
    return DEFAULTS;
  }

  /** Names a loss on the module path or class path, such as "squared". */
  public Trainer withLoss(String name) {
    return withLoss(name, Map.of());
  }

  /** Names a loss, and sets its parameters. */
  public Trainer withLoss(String name, Map<String, ?> parameters) {
    return withLoss(Plugins.installed().loss(name), parameters);
  }

  /** Uses this loss, which need not be installed. */
  public Trainer withLoss(Loss loss, Map<String, ?> parameters) {
    loss.check(Arguments.of(loss, parameters));
    Map<String, ?> kept = Map.copyOf(parameters);
    return with(
        copy -> {
          copy.loss = loss;
          copy.lossParameters = kept;
        });
  }

  /**
   * With 0 there is no penalty and no certificate, and a fit stops if the classes are separable.
   */
  public Trainer withLambda(double lambda) {
    if (!(lambda >= 0 && Double.isFinite(lambda))) {
      throw new InputException("lambda must be a number in [0, inf), not " + lambda);
    }
    // Adding zero turns −0 into 0.
    return with(copy -> copy.strength = new Settings.Lambda(lambda + 0.0));
  }

  /** Sets λ = 1/(C·rows), where each row counts by its weight. This is scikit-learn's C. */
  public Trainer withC(double c) {
    return with(copy -> copy.strength = new Settings.InverseStrength(positive("C", c)));
  }

  /**
   * Picks the λ with the least held-out loss, on folds drawn with this seed and stratified by
   * class.
   */
  public Trainer withCrossValidation(int folds, long seed) {
    if (folds < 2) {
      throw new InputException("cross-validation needs 2 or more folds, not " + folds);
    }
    return with(copy -> copy.strength = new Settings.Folds(folds, seed));
  }

  public Trainer withIntercept(boolean fitted) {
    return with(copy -> copy.intercept = fitted);
  }

  /** Whether to give features unit deviation. Only CSV columns are also centred. */
  public Trainer withStandardize(boolean scaled) {
    return with(copy -> copy.standardize = scaled);
  }

  /** Multiplies the weight of each row of the named classes. */
  public Trainer withClassWeights(Map<String, Double> factors) {
    Map<String, Double> spelled = new TreeMap<>();
    factors.forEach(
        (label, factor) ->
            spelled.put(
                Numbers.label(label), positive("the weight of the class " + label, factor)));
    return with(copy -> copy.classWeights = new Settings.ClassWeights(false, spelled));
  }

  /** Gives every class the same total weight. */
  public Trainer withBalancedClasses() {
    return with(copy -> copy.classWeights = new Settings.ClassWeights(true, Map.of()));
  }

  /** Sets the solver, the tolerance, the limits and the threads. */
  public Trainer withOptions(Options options) {
    return with(copy -> copy.options = options);
  }

  /** Uses this solver, whichever the options name. */
  public Trainer withSolver(Solver solver) {
    return with(copy -> copy.solver = solver);
  }

  /**
   * What {@link #fit} would minimise, for any solver or for a {@link org.ugm.api.Problem} to
   * return. Its point is the weights of the encoded features, with each feature's scores side by
   * side. Any intercepts are not part of the point: they are always at their best.
   */
  public Objective objective(Dataset dataset) {
    return new Training(settings, dataset).objective();
  }

  /**
   * Trains. A solver that stops early still gives a model: see {@link Fit#result}.
   *
   * @throws InputException if the labels do not suit the loss, or the model cannot fit in memory
   */
  public Fit fit(Dataset dataset) {
    return new Training(settings, dataset).run();
  }

  private Trainer with(Consumer<Settings> change) {
    Settings copy = settings.copy();
    change.accept(copy);
    return new Trainer(copy);
  }

  private static double positive(String name, double value) {
    if (!(value > 0 && Double.isFinite(value))) {
      throw new InputException(name + " must be a number in (0, inf), not " + value);
    }
    return value;
  }
}
