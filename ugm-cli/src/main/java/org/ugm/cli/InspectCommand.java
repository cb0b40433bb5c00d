package org.ugm.cli;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.stream.Collectors;
import org.ugm.api.InputException;
import org.ugm.core.io.Text;
import org.ugm.problems.Model;
import org.ugm.problems.ModelSummary;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    description = "Show a model's weights by name, and how each column was read.",
    footerHeading = "%nExample:%n",
    footer = "  ugm inspect penguins.json --top 10")
final class InspectCommand implements Callable<Integer> {
  // What the provenance may say of the objective, in the order shown. NAME.KEY is a parameter.
  private static final List<String> FIT_KEYS =
      List.of("loss", "lambda", "l1Ratio", "penalty", "lower", "upper", "penaltyFactors", "rule");

  @Parameters(paramLabel = "MODEL", description = "A model file from 'ugm train' or LIBLINEAR.")
  private Path file;

  @Option(names = "--top", paramLabel = "N", description = "Show only the N largest weights.")
  private int top = Integer.MAX_VALUE;

  @Mixin private Console console;

  @Override
  public Integer call() throws IOException {
    if (top < 0) {
      throw new InputException("--top must be 0 or more, not " + top);
    }
    Model model = Model.load(file);
    ModelSummary summary = ModelSummary.of(model);
    if (console.json) {
      printJson(model, summary);
    } else {
      printText(model, summary);
    }
    return Main.DONE;
  }

  private void printJson(Model model, ModelSummary summary) throws IOException {
    new Json()
        .put("kind", model.kind())
        .put("labels", model.labels())
        .put("features", model.features())
        .put("nonZeros", model.nonZeros())
        .put("offset", model.hasOffset() ? offset(model) : null)
        .put("thresholds", model.classThresholds())
        .put("orderedBy", summary.isStandardized() ? "standardized" : "weight")
        .put("intercepts", summary.intercepts())
        .put(
            "coefficients", summary.largestWeights(top).stream().map(InspectCommand::json).toList())
        .put("columns", summary.columns().stream().map(InspectCommand::json).toList())
        .put("provenance", model.provenance())
        .writeTo(console.out());
  }

  private static Json offset(Model model) {
    return new Json()
        .put("column", model.offsetColumn().orElse(null))
        .put("exposure", model.hasExposure());
  }

  private static Json json(ModelSummary.Weight weight) {
    Json json = new Json().put("feature", weight.feature());
    weight.label().ifPresent(label -> json.put("class", label));
    return json.put("weight", weight.weight())
        .put("standardized", weight.standardized())
        .put("oddsRatio", weight.oddsRatio());
  }

  private static Json json(ModelSummary.ColumnUse column) {
    return new Json()
        .put("column", column.position() + 1)
        .put("name", column.name().orElse(null))
        .put("role", column.role().name().toLowerCase(Locale.ROOT))
        .put("description", column.description());
  }

  private void printFit(Model model) {
    Map<String, Object> facts = model.provenance();
    String settings =
        FIT_KEYS.stream()
            .flatMap(
                name -> facts.keySet().stream().filter(key -> (key + ".").startsWith(name + ".")))
            .map(
                key ->
                    key
                        + " = "
                        + (facts.get(key) instanceof Double number
                            ? Text.number(number, 6)
                            : facts.get(key)))
            .collect(Collectors.joining(", "));
    if (!settings.isEmpty()) {
      console.field("fitted with", settings);
    }
    if (model.classThresholds().length > 0) {
      console.field("thresholds", Arrays.toString(model.classThresholds()));
    }
    if (model.hasOffset()) {
      console.field(
          model.hasExposure() ? "exposure" : "offset",
          model.offsetColumn().map(name -> "the column '" + name + "'").orElse("given from Java"));
    }
  }

  private void printText(Model model, ModelSummary summary) {
    List<String> labels = model.labels();
    console.field(
        "model",
        model.kind()
            + ", "
            + Text.count(model.features(), "feature")
            + (model.isRegression() ? "" : ", " + labels.size() + " classes")
            + ", "
            + Text.count(model.nonZeros(), "non-zero weight"));
    printFit(model);
    Object status = model.provenance().getOrDefault("status", "converged");
    if (!status.equals("converged")) {
      console.field("note", "its training ended as " + status + ", not as converged");
    }
    WeightTable.print(model, summary, top, console);
    double[] intercepts = summary.intercepts();
    for (int k = 0; k < intercepts.length; k++) {
      console.field(
          k == 0 ? "intercept" : "",
          Text.number(intercepts[k], 6)
              + (intercepts.length == 1 ? "" : " for '" + labels.get(k) + "'"));
    }
    List<ModelSummary.ColumnUse> columns = summary.columns();
    if (columns.isEmpty()) {
      console.field("columns", "numbers, known by their index; one that is absent is 0");
    }
    for (ModelSummary.ColumnUse column : columns) {
      console.field(
          "column " + (column.position() + 1),
          column.name().map(name -> name + ": ").orElse("") + column.description());
    }
  }
}
