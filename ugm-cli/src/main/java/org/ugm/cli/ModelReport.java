package org.ugm.cli;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.ugm.api.Result;
import org.ugm.core.io.Text;
import org.ugm.experiments.report.Page;
import org.ugm.problems.Evaluation;
import org.ugm.problems.Fit;
import org.ugm.problems.FittedPath;
import org.ugm.problems.Model;
import org.ugm.problems.ModelSummary;

/** The page that {@code train --report} writes. Its size does not grow with the data's. */
final class ModelReport {
  private static final int WEIGHTS_SHOWN = 20;

  private final TrainSummary summary;
  private final Fit fit;
  private final Model model;
  private final Page page;

  private ModelReport(TrainSummary summary) {
    this.summary = summary;
    fit = summary.fit();
    model = fit.model();
    page = new Page("Model of " + model.provenance().get("data"));
  }

  static String html(TrainSummary summary, FittedPath path) {
    ModelReport report = new ModelReport(summary);
    report.addFacts();
    PathCharts charts = new PathCharts(summary.fit(), path);
    charts.addPath(report.page);
    charts.addValidation(report.page);
    report.addWeights();
    Evaluation tested = summary.tested();
    new PredictionCharts(report.model, summary.measured(), report.page)
        .add(tested == null ? "on the training rows" : "on the test file " + summary.testName());
    if (tested == null) {
      report.page.element(
          "p", "aside", "The training rows flatter a model; --test FILE measures it on others.");
    }
    report.addNotes();
    return report.page.html();
  }

  private void addFacts() {
    Result result = fit.result();
    page.element(
        "p",
        "aside",
        "UGM "
            + Text.version()
            + " · solver "
            + result.solver()
            + " · back end "
            + result.backend());
    if (!result.status().isSuccess()) {
      page.element("p", "alert", "This fit stopped unconverged: " + result.message());
    }
    Map<String, String> facts = new LinkedHashMap<>();
    facts.put("Data", summary.size());
    facts.put("Model", summary.family());
    facts.put("Penalty", summary.penalty());
    facts.put("Weights", summary.sparsity());
    facts.put("Stop", result.status() + ": " + result.message());
    facts.put(
        "Certificate",
        "the value "
            + Text.number(result.value(), 14)
            + (result.gapBound().isPresent()
                ? " is proved to be within "
                    + Text.number(result.gapBound().getAsDouble(), 3)
                    + " of the least possible"
                : " has none"));
    facts.put("Training", measures(fit.training()));
    Evaluation tested = summary.tested();
    if (tested != null) {
      facts.put("Test", measures(tested));
    }
    page.facts(facts);
  }

  private String measures(Evaluation evaluation) {
    return EvaluationSummary.line(evaluation)
        + EvaluationSummary.classLine(evaluation, model.labels())
            .map(line -> "; " + line)
            .orElse("");
  }

  private void addWeights() {
    page.element("h2", "", "Largest weights");
    ModelSummary named = ModelSummary.of(model);
    List<ModelSummary.Weight> weights =
        named.largestWeights(WEIGHTS_SHOWN).stream().filter(one -> one.weight() != 0).toList();
    if (weights.isEmpty()) {
      page.element("p", "", "Every weight is zero.");
      return;
    }
    page.table(
        WeightTable.cells(weights),
        weights.stream().mapToDouble(one -> one.standardized().orElse(one.weight())).toArray());
    page.element(
        "p",
        "aside",
        "Weights are in the file's units, on "
            + WeightTable.score(model)
            + (named.isStandardized()
                ? ". The order and the bars are by standardized size: the effect of one deviation,"
                    + " or of having a level."
                : ". The order and the bars depend on each feature's unit."));
  }

  private void addNotes() {
    page.element("h2", "", "Notes");
    summary.notes().forEach(note -> page.element("p", "aside", note));
  }
}
