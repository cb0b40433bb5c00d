package org.ugm.problems;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.ugm.api.InputException;
import org.ugm.api.Loss;
import org.ugm.api.Objective;
import org.ugm.api.Result;
import org.ugm.api.Status;
import org.ugm.core.Plugins;
import org.ugm.core.io.Text;
import org.ugm.data.read.Numbers;
import org.ugm.data.read.Source;
import org.ugm.problems.fit.CrossValidation;
import org.ugm.problems.fit.Recipe;
import org.ugm.problems.fit.RegularizationPath;
import org.ugm.problems.fit.Targets;
import org.ugm.problems.fit.TrainingData;
import org.ugm.problems.fit.UnpenalisedFit;
import org.ugm.problems.model.Coefficients;
import org.ugm.problems.model.ModelContents;
import org.ugm.problems.model.Tally;
import org.ugm.problems.objective.LinearObjective;
import org.ugm.problems.sums.ConfiguredLoss;
import org.ugm.problems.sums.Shape;

/** One run of a {@link Trainer}. */
final class Training {
  private record Trained(
      Model model,
      Result result,
      double lambda,
      Evaluation training,
      List<Candidate> candidates,
      List<String> notes)
      implements Fit {}

  private final Settings settings;
  private final Dataset dataset;
  private final TrainingData data;
  private final List<String> classes;
  private final Recipe recipe;
  private final List<String> notes;
  private List<Fit.Candidate> candidates = List.of();

  Training(Settings settings, Dataset dataset) {
    this.settings = settings;
    this.dataset = dataset;
    data = dataset.data();
    Loss named = settings.loss;
    boolean numeric = named != null && named.target() == Loss.Target.NUMBER;
    classes = numeric ? List.of() : data.classes();
    boolean standardize =
        settings.standardize != null ? settings.standardize : data.standardizeByDefault();
    recipe =
        new Recipe(
            named == null
                ? ConfiguredLoss.forClasses(classes.size())
                : new ConfiguredLoss(named, settings.lossParameters, classes.size())
                    .requireSuits(data.source()),
            numeric ? numbers() : new Targets(classFactors()),
            standardize,
            settings.intercept,
            settings.solver != null
                ? settings.solver
                : Plugins.installed().solver(settings.options.solver()),
            settings.options);
    data.requireSuits(recipe.loss());
    notes = new ArrayList<>(data.notes());
    notes.add(
        !standardize
            ? "features are used as they are"
            : data.standardizeByDefault()
                ? "numeric columns are standardized"
                : "features are scaled to unit deviation");
  }

  Fit run() {
    try (TrainingData.Prepared prepared = data.prepare(recipe.standardize(), recipe.targets())) {
      Shape shape = prepared.examples().shape();
      Recipe scaled = recipe.scaledTo(prepared.examples());
      double lambda = lambda(scaled, shape.totalWeight());
      LinearObjective.Solution solution =
          lambda == 0
              ? new UnpenalisedFit(prepared, scaled).run(notes::add)
              : scaled
                  .lossOn(prepared.examples())
                  .penalised(lambda)
                  .minimize(scaled.solver(), scaled.options());
      Coefficients coefficients = Coefficients.of(recipe.loss().plugin(), solution);
      Result result = solution.result();
      examine(result);
      return new Trained(
          new Model(
              new ModelContents(
                  classes, prepared.encoding(), coefficients, provenance(shape, lambda, result))),
          result,
          lambda,
          new Evaluation(
              coefficients.kind(),
              prepared.tally(coefficients, recipe.options()),
              shape.rows(),
              0,
              List.of()),
          candidates,
          List.copyOf(notes));
    }
  }

  /** A loss from outside is the likeliest cause of a run that cannot start or cannot finish. */
  private void examine(Result result) {
    Loss loss = recipe.loss().plugin();
    if (recipe.loss().isBuiltIn()) {
      return;
    }
    String advice =
        "check that it suits these labels, and run 'ugm verify --loss " + loss.name() + "'";
    if (!Double.isFinite(result.value())) {
      throw new InputException(
          data.source() + ": the loss " + loss.name() + " is not finite on these rows; " + advice);
    }
    if (result.status() == Status.STALLED) {
      notes.add("a fault in the loss can also stall a fit: " + advice);
    }
  }

  Objective objective() {
    try (TrainingData.Prepared prepared =
        dataset.local("an objective").prepare(recipe.standardize(), recipe.targets())) {
      return recipe
          .lossOn(prepared.examples())
          .penalised(
              lambda(
                  recipe.scaledTo(prepared.examples()), prepared.examples().shape().totalWeight()));
    }
  }

  private Targets numbers() {
    if (settings.classWeights.balanced() || !settings.classWeights.factors().isEmpty()) {
      throw new InputException(
          "class weights need classes, but this loss takes a number; use sample weights");
    }
    return Targets.numbers();
  }

  private double[] classFactors() {
    Map<String, Double> given = settings.classWeights.factors();
    for (String label : given.keySet()) {
      if (classes.stream().map(Numbers::label).noneMatch(label::equals)) {
        throw InputException.unknown("class", label, classes);
      }
    }
    double[] totals = data.classTotals();
    double mean = Arrays.stream(totals).average().orElseThrow();
    double[] factors = new double[totals.length];
    for (int k = 0; k < totals.length; k++) {
      if (!(totals[k] > 0 && Double.isFinite(mean))) {
        throw new InputException(
            data.source()
                + ": the weights of the class "
                + Source.quote(classes.get(k))
                + " must have a finite sum above 0");
      }
      factors[k] =
          settings.classWeights.balanced()
              ? mean / totals[k]
              : given.getOrDefault(Numbers.label(classes.get(k)), 1.0);
    }
    return factors;
  }

  private double lambda(Recipe scaled, double totalWeight) {
    if (!(totalWeight > 0 && Double.isFinite(totalWeight))) {
      throw new InputException(data.source() + ": the weights must have a finite sum above 0");
    }
    if (settings.strength instanceof Settings.Lambda lambda) {
      return lambda.value();
    }
    if (settings.strength instanceof Settings.InverseStrength inverse) {
      return 1 / (inverse.c() * totalWeight);
    }
    Settings.Folds folds = (Settings.Folds) settings.strength;
    double[] path = RegularizationPath.ridgeGrid(totalWeight);
    CrossValidation validation =
        new CrossValidation(dataset.local("cross-validation"), scaled, folds.count(), folds.seed());
    List<CrossValidation.Score> scores = validation.score(path);
    candidates =
        IntStream.range(0, path.length).mapToObj(i -> candidate(path[i], scores.get(i))).toList();
    Fit.Candidate best =
        Collections.min(candidates, Comparator.comparingDouble(Fit.Candidate::logLoss));
    boolean atEnd = best.lambda() == path[0] || best.lambda() == path[path.length - 1];
    notes.add(
        folds.count()
            + "-fold cross-validation chose lambda"
            + (atEnd ? " at an end of its path" : "")
            + (settings.loss == null
                ? ", with a held-out log loss of "
                : ", with a held-out loss of ")
            + Text.number(best.loss(), 4)
            + (classes.isEmpty() ? "" : " and accuracy of " + Text.number(best.accuracy(), 4)));
    if (validation.unconverged() > 0) {
      notes.add(
          Text.count(validation.unconverged(), "fit")
              + " of the cross-validation stopped unconverged");
    }
    return best.lambda();
  }

  private Fit.Candidate candidate(double lambda, CrossValidation.Score score) {
    Tally tally = score.tally();
    return new Fit.Candidate(
        lambda,
        score.loss(),
        classes.isEmpty() ? Double.NaN : (double) tally.correct() / (double) tally.rows());
  }

  /** No time and no path, so that the same training gives the same file. */
  private Map<String, Object> provenance(Shape shape, double lambda, Result result) {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("ugmVersion", Text.version());
    facts.put("data", data.source().replaceFirst(".*[/\\\\]", ""));
    facts.put("rows", shape.rows());
    facts.put("totalWeight", shape.totalWeight());
    facts.put("loss", recipe.loss().plugin().name());
    recipe.loss().parameters().forEach((key, value) -> facts.put("loss." + key, value));
    facts.put("lambda", lambda);
    if (settings.strength instanceof Settings.Folds folds) {
      facts.put("folds", (long) folds.count());
      facts.put("seed", folds.seed());
    }
    facts.put("intercept", settings.intercept);
    facts.put("standardize", recipe.standardize());
    facts.put(
        "classWeights",
        settings.classWeights.balanced() ? "balanced" : settings.classWeights.factors().toString());
    facts.put("solver", result.solver());
    facts.put("backend", result.backend());
    facts.put("status", result.status().toString());
    facts.put("iterations", (long) result.iterations());
    facts.put("value", result.value());
    result.gapBound().ifPresent(gap -> facts.put("gapBound", gap));
    return facts;
  }
}
