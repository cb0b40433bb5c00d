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
import org.ugm.api.Options;
import org.ugm.api.Result;
import org.ugm.core.io.Text;
import org.ugm.data.read.Source;
import org.ugm.problems.fit.CrossValidation;
import org.ugm.problems.fit.TrainingData;
import org.ugm.problems.model.Coefficients;
import org.ugm.problems.model.Parts;
import org.ugm.problems.model.Tally;
import org.ugm.problems.objective.LinearLoss;
import org.ugm.problems.objective.LinearObjective;
import org.ugm.problems.objective.Shape;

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

  private final Trainer trainer;
  private final Dataset dataset;
  private final TrainingData data;
  private final boolean standardize;
  private final double[] classFactors;
  private final List<String> notes;
  private List<Fit.Candidate> candidates = List.of();

  Training(Trainer trainer, Dataset dataset) {
    this.trainer = trainer;
    this.dataset = dataset;
    data = dataset.data();
    standardize = trainer.standardize != null ? trainer.standardize : data.standardizeByDefault();
    classFactors = classFactors();
    notes = new ArrayList<>(data.notes());
    notes.add(
        !standardize
            ? "features are used as they are"
            : data.standardizeByDefault()
                ? "numeric columns are standardized"
                : "features are scaled to unit deviation");
  }

  Fit run() {
    Options options = trainer.solving.options();
    try (TrainingData.Prepared prepared = data.prepare(standardize, classFactors)) {
      Shape shape = prepared.examples().shape();
      double lambda = lambda(shape.totalWeight());
      LinearObjective objective =
          new LinearLoss(
                  prepared.examples(),
                  Coefficients.lossFor(data.classes().size()),
                  trainer.intercept)
              .penalised(lambda);
      LinearObjective.Solution solution = objective.minimize(trainer.solving.chosen(), options);
      Result result = solution.result();
      Coefficients coefficients = Coefficients.of(solution);
      Model model =
          new Model(
              new Parts(
                  data.classes(),
                  prepared.encoding(),
                  coefficients,
                  provenance(shape, lambda, result)));
      return new Trained(
          model,
          result,
          lambda,
          new Evaluation(prepared.tally(coefficients, options), shape.rows(), 0, List.of()),
          candidates,
          List.copyOf(notes));
    }
  }

  private double[] classFactors() {
    List<String> classes = data.classes();
    Map<String, Double> given = trainer.classWeights.factors();
    for (String label : given.keySet()) {
      if (!classes.contains(label)) {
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
          trainer.classWeights.balanced()
              ? mean / totals[k]
              : given.getOrDefault(classes.get(k), 1.0);
    }
    return factors;
  }

  private double lambda(double totalWeight) {
    if (trainer.penalty instanceof Trainer.Lambda lambda) {
      return lambda.value();
    }
    if (trainer.penalty instanceof Trainer.InverseStrength inverse) {
      return 1 / (inverse.c() * totalWeight);
    }
    Trainer.Folds folds = (Trainer.Folds) trainer.penalty;
    double[] path = CrossValidation.path(totalWeight);
    CrossValidation validation =
        new CrossValidation(dataset.local("cross-validation"), folds.count(), folds.seed());
    List<Tally> tallies =
        validation.score(
            path,
            standardize,
            classFactors,
            trainer.intercept,
            trainer.solving.chosen(),
            trainer.solving.options());
    candidates =
        IntStream.range(0, path.length)
            .mapToObj(
                i ->
                    new Fit.Candidate(
                        path[i],
                        tallies.get(i).logLoss(),
                        (double) tallies.get(i).correct() / (double) tallies.get(i).rows()))
            .toList();
    Fit.Candidate best =
        Collections.min(candidates, Comparator.comparingDouble(Fit.Candidate::logLoss));
    boolean atEnd = best.lambda() == path[0] || best.lambda() == path[path.length - 1];
    notes.add(
        folds.count()
            + "-fold cross-validation chose lambda"
            + (atEnd ? " at an end of its path" : "")
            + ", with a held-out log loss of "
            + Text.number(best.logLoss(), 4)
            + " and accuracy of "
            + Text.number(best.accuracy(), 4));
    if (validation.unconverged() > 0) {
      notes.add(
          Text.count(validation.unconverged(), "fit")
              + " of the cross-validation stopped unconverged");
    }
    return best.lambda();
  }

  /** No time and no path, so that the same training gives the same file. */
  private Map<String, Object> provenance(Shape shape, double lambda, Result result) {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("ugmVersion", Text.version());
    facts.put("data", data.source().replaceFirst(".*[/\\\\]", ""));
    facts.put("rows", shape.rows());
    facts.put("totalWeight", shape.totalWeight());
    facts.put("lambda", lambda);
    if (trainer.penalty instanceof Trainer.Folds folds) {
      facts.put("folds", (long) folds.count());
      facts.put("seed", folds.seed());
    }
    facts.put("intercept", trainer.intercept);
    facts.put("standardize", standardize);
    facts.put(
        "classWeights",
        trainer.classWeights.balanced() ? "balanced" : trainer.classWeights.factors().toString());
    facts.put("solver", result.solver());
    facts.put("backend", result.backend());
    facts.put("status", result.status().toString());
    facts.put("iterations", (long) result.iterations());
    facts.put("value", result.value());
    result.gapBound().ifPresent(gap -> facts.put("gapBound", gap));
    return facts;
  }
}
