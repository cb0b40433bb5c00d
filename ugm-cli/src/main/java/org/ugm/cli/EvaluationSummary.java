package org.ugm.cli;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.ugm.core.io.Text;
import org.ugm.problems.Evaluation;

/** What is said of a model's predictions. */
final class EvaluationSummary {
  private static final int MOST_CLASSES_SHOWN = 30;

  private EvaluationSummary() {}

  static Json addTo(Json json, Evaluation evaluation, List<String> labels) {
    if (evaluation.rmse().isPresent()) {
      return json.put("rmse", evaluation.rmse())
          .put("mae", evaluation.mae())
          .put("r2", evaluation.rSquared());
    }
    if (evaluation.accuracy().isEmpty()) {
      return json;
    }
    return json.put("accuracy", evaluation.accuracy())
        .put("logLoss", evaluation.logLoss())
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
            + size(", RMSE ", evaluation.rmse())
            + size(", MAE ", evaluation.mae())
            + share(", R2 ", evaluation.rSquared());
    return Text.count(evaluation.rows(), "row") + (figures.isEmpty() ? " without labels" : figures);
  }

  private static String share(String name, OptionalDouble figure) {
    return figure.isEmpty() ? "" : name + Text.format("%.4f", figure.getAsDouble());
  }

  private static String size(String name, OptionalDouble figure) {
    return figure.isEmpty() ? "" : name + Text.number(figure.getAsDouble(), 5);
  }

  static void printConfusion(Evaluation evaluation, List<String> labels, Console console) {
    if (evaluation.accuracy().isEmpty()) {
      return;
    }
    if (labels.size() > MOST_CLASSES_SHOWN) {
      console.field("confusion", "too large to print; --json has it");
      return;
    }
    console.field("confusion", "matrix of true labels (rows) against predicted ones (columns)");
    List<List<String>> rows =
        new ArrayList<>(List.of(Stream.concat(Stream.of(""), labels.stream()).toList()));
    for (int actual = 0; actual < labels.size(); actual++) {
      rows.add(
          Stream.concat(
                  Stream.of("  " + labels.get(actual)),
                  row(evaluation, actual, labels.size()).stream().map(Object::toString))
              .toList());
    }
    console.table(rows);
  }

  private static List<Long> row(Evaluation evaluation, int actual, int classes) {
    return IntStream.range(0, classes)
        .mapToObj(predicted -> evaluation.confusion(actual, predicted))
        .toList();
  }
}
