package org.ugm.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.ugm.core.io.Text;
import org.ugm.problems.Evaluation;

/** What is said of a model's predictions. */
final class EvaluationSummary {
  private static final int MOST_CLASSES_SHOWN = 30;

  private EvaluationSummary() {}

  static Json addTo(Json json, Evaluation evaluation, List<String> labels) {
    if (evaluation.rmse().isPresent()) {
      json.put("rmse", evaluation.rmse())
          .put("mae", evaluation.mae())
          .put("r2", evaluation.rSquared());
      return evaluation.deviance().isEmpty()
          ? json
          : json.put("deviance", evaluation.deviance())
              .put("devianceExplained", evaluation.devianceExplained());
    }
    if (evaluation.accuracy().isEmpty()) {
      return json;
    }
    return json.put("accuracy", evaluation.accuracy())
        .put("logLoss", evaluation.logLoss())
        .put("baselineAccuracy", evaluation.baselineAccuracy())
        .put("precision", evaluation.precision())
        .put("recall", evaluation.recall())
        .put("auc", evaluation.auc())
        .put("aucEstimated", evaluation.isAucEstimated())
        .put(
            "perClass",
            IntStream.range(0, labels.size())
                .mapToObj(
                    k ->
                        new Json()
                            .put("class", labels.get(k))
                            .put("precision", evaluation.precision(k))
                            .put("recall", evaluation.recall(k))
                            .put("auc", evaluation.auc(k)))
                .toList())
        .put(
            "confusion",
            IntStream.range(0, labels.size())
                .mapToObj(actual -> row(evaluation, actual, labels.size()))
                .toList());
  }

  static String line(Evaluation evaluation) {
    String figures =
        share(", accuracy ", evaluation.accuracy())
            + share(", log loss ", evaluation.logLoss())
            + share(", majority baseline ", evaluation.baselineAccuracy())
            + size(", RMSE ", evaluation.rmse())
            + size(", MAE ", evaluation.mae())
            + share(", R2 ", evaluation.rSquared())
            + size(", mean Poisson deviance ", evaluation.deviance())
            + share(", deviance explained ", evaluation.devianceExplained());
    return Text.count(evaluation.rows(), "row") + (figures.isEmpty() ? " without labels" : figures);
  }

  /** Precision, recall and AUC, with whose they are; empty where there are none. */
  static Optional<String> classLine(Evaluation evaluation, List<String> labels) {
    String figures =
        share(", precision ", evaluation.precision())
            + share(", recall ", evaluation.recall())
            + share(evaluation.isAucEstimated() ? ", AUC about " : ", AUC ", evaluation.auc());
    if (figures.isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        (labels.size() == 2 ? "for the class '" + labels.get(1) + "'" : "as means over the classes")
            + figures);
  }

  static void print(String name, Evaluation evaluation, List<String> labels, Console console) {
    console.field(name, line(evaluation));
    classLine(evaluation, labels).ifPresent(line -> console.field("", line));
  }

  private static String cell(OptionalDouble figure) {
    return figure.isEmpty() ? "-" : share("", figure);
  }

  private static String share(String name, OptionalDouble figure) {
    return figure.isEmpty() ? "" : name + Text.format("%.4f", figure.getAsDouble());
  }

  private static String size(String name, OptionalDouble figure) {
    return figure.isEmpty() ? "" : name + Text.number(figure.getAsDouble(), 5);
  }

  static void printConfusion(
      Evaluation evaluation, String rowsName, List<String> labels, Console console) {
    if (evaluation.accuracy().isEmpty()) {
      return;
    }
    if (labels.size() > MOST_CLASSES_SHOWN) {
      console.field("confusion", "too large to print; --json has it");
      return;
    }
    console.field(
        "confusion",
        "matrix of true labels (rows) against predicted ones (columns), on the "
            + rowsName
            + " rows");
    List<List<String>> rows = new ArrayList<>();
    rows.add(tableRow("", labels, "precision", "recall", "AUC"));
    for (int actual = 0; actual < labels.size(); actual++) {
      rows.add(
          tableRow(
              "  " + labels.get(actual),
              row(evaluation, actual, labels.size()),
              cell(evaluation.precision(actual)),
              cell(evaluation.recall(actual)),
              cell(evaluation.auc(actual))));
    }
    console.table(rows);
  }

  private static List<String> tableRow(String name, List<?> counts, String... measures) {
    List<String> cells = new ArrayList<>(List.of(name));
    counts.forEach(count -> cells.add(count.toString()));
    cells.addAll(List.of(measures));
    return cells;
  }

  private static List<Long> row(Evaluation evaluation, int actual, int classes) {
    return IntStream.range(0, classes)
        .mapToObj(predicted -> evaluation.confusion(actual, predicted))
        .toList();
  }
}
