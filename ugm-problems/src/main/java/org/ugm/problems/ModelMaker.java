package org.ugm.problems;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.ugm.api.Result;
import org.ugm.core.io.Text;
import org.ugm.data.table.Encoding;
import org.ugm.problems.fit.Recipe;
import org.ugm.problems.model.Coefficients;
import org.ugm.problems.model.ModelContents;
import org.ugm.problems.objective.LinearObjective;
import org.ugm.problems.sums.Shape;

/** Makes a solution into a model with its provenance. It holds none of the rows. */
record ModelMaker(
    Settings settings,
    Recipe recipe,
    String source,
    List<String> classes,
    Encoding encoding,
    Shape shape) {
  /** Only the λ that the settings led to is {@code chosen}; others on a path are not. */
  Model model(double lambda, LinearObjective.Solution solution, boolean chosen) {
    return new Model(
        new ModelContents(
            classes,
            encoding,
            Coefficients.of(recipe.loss().plugin(), solution),
            provenance(lambda, solution.result(), chosen)));
  }

  /** No time and no path, so that the same training gives the same file. */
  private Map<String, Object> provenance(double lambda, Result result, boolean chosen) {
    Map<String, Object> facts = new LinkedHashMap<>();
    facts.put("ugmVersion", Text.version());
    facts.put("data", source.replaceFirst(".*[/\\\\]", ""));
    facts.put("rows", shape.rows());
    facts.put("totalWeight", shape.totalWeight());
    facts.put("loss", recipe.loss().plugin().name());
    recipe.loss().parameters().forEach((key, value) -> facts.put("loss." + key, value));
    facts.put("lambda", lambda);
    addPenalty(facts);
    if (chosen && settings.strength instanceof Settings.Folds folds) {
      facts.put("folds", (long) folds.count());
      facts.put("seed", folds.seed());
      if (settings.rule != null) {
        facts.put("rule", settings.rule.toString());
      }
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

  private void addPenalty(Map<String, Object> facts) {
    if (settings.l1Ratio != null && settings.l1Ratio > 0) {
      facts.put("l1Ratio", settings.l1Ratio);
    }
    if (settings.penalty != null) {
      facts.put("penalty", settings.penalty.name());
      new TreeMap<>(settings.penaltyParameters)
          .forEach((key, value) -> facts.put("penalty." + key, String.valueOf(value)));
    }
    if (Double.isFinite(settings.lower)) {
      facts.put("lower", settings.lower);
    }
    if (Double.isFinite(settings.upper)) {
      facts.put("upper", settings.upper);
    }
    if (!settings.penaltyFactors.isEmpty()) {
      facts.put("penaltyFactors", settings.penaltyFactors.toString());
    }
  }
}
